import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { openProject } from '../../../../src/node/source/project.js';
import { folderWith } from '../../../support/folder.js';

const IMPORT = "import { tweak } from 'tweaklens';";
const declares = (path, value = 1) => `${IMPORT} tweak.int('${path}', ${value});`;
const saveGap = (project, seen = 1) => project.save({ values: { Gap: 2 }, defaults: { Gap: seen } });
const all = (names, text) => Object.fromEntries(names.map((name) => [name, text]));

const WORKSPACES = {
  pnpm: {
    'pnpm-workspace.yaml': "packages: ['apps/*', 'packages/*']",
    'apps/web/node_modules/ui': { link: 'packages/ui' },
    'packages/ui/node_modules/tokens': { link: 'packages/tokens' },
  },
  npm: {
    'package.json': { workspaces: ['apps/*', 'packages/*'] },
    'node_modules/ui': { link: 'packages/ui' },
    'node_modules/tokens': { link: 'packages/tokens' },
    'node_modules/admin': { link: 'apps/admin' },
  },
  "yarn with Plug'n'Play": { 'package.json': { workspaces: { packages: ['*/*'] } }, '.pnp.cjs': '' },
};

for (const [manager, layout] of Object.entries(WORKSPACES)) {
  it(`under ${manager}, a save writes the app and the packages it depends on, and nothing else`, async (t) => {
    const own = [
      'apps/web/src/build/a.js',
      'apps/web/app/.server/a.ts',
      'packages/ui/src/a.tsx',
      'packages/tokens/a.mjs',
    ];
    const others = [
      ...['apps/admin/a.js', 'packages/unused/a.js', 'packages/ui/dist/a.js', 'packages/ui/lib/a.js'],
      ...['.next/a.js', 'build/a.js', 'node_modules/kit/a.js', 'example/a.js'].map(
        (name) => `apps/web/${name}`,
      ),
      ...['a.test.js', 'a.stories.tsx', '__tests__/a.js', 'e2e/a.js'].map((name) => `apps/web/${name}`),
    ];
    const folder = folderWith(t, {
      ...all([...own, ...others], declares('Gap')),
      '.gitignore': 'lib/',
      'apps/web/package.json': { name: 'web', dependencies: { ui: '*', kit: '1' } },
      'apps/web/example/package.json': { name: 'example' },
      'apps/admin/package.json': { name: 'admin' },
      'packages/ui/package.json': { name: 'ui', dependencies: { tokens: '*' } },
      'packages/tokens/package.json': { name: 'tokens' },
      'packages/unused/package.json': { name: 'unused' },
      ...layout,
    });
    const { written } = await saveGap(openProject(folder.at('apps/web')));
    assert.deepEqual(folder.changed(), all(own, declares('Gap', 2)));
    assert.ok(written.some(({ where }) => where === '../../packages/ui/src/a.tsx:1'));
  });
}

it('a package that is linked from outside the workspace is not written, even if it is served', async (t) => {
  const folder = folderWith(t, {
    'app/package.json': { dependencies: { kit: 'link:../kit' } },
    'kit/a.js': declares('Gap'),
    'app/node_modules/kit': { link: 'kit' },
  });
  const { skipped } = await saveGap(openProject(folder.at('app'), { served: () => [folder.at('kit/a.js')] }));
  assert.match(skipped[0].reason, /outside the/);
  assert.deepEqual(folder.changed(), {});
});

for (const [name, text] of Object.entries({
  'a.astro': (n) =>
    `---\n${declares('Gap', n)}\nconst a = '<script>';\n---\n<p>{a}</p>\n<script>\n${declares('Gap', `${n} as number`)}</script>`,
  'a.html': (n) =>
    `<!-- <script type="module">${declares('Gap')}</script> --><script>{% x %}</script>\n<SCRIPT type="module">${declares('Gap', n)}</SCRIPT><script type=module>${declares('Gap', n)}</script>`,
  'a.vue': (n) => `\uFEFF<script setup lang="ts">\r\n${declares('Gap', n)}</script>`,
})) {
  it(`a literal in ${name} is written, and then written again`, async (t) => {
    const folder = folderWith(t, { [name]: text(1) });
    const project = openProject(folder.at(''));
    await saveGap(project);
    assert.equal(folder.read(name), text(2));
    await project.save({ values: { Gap: 3 }, defaults: { Gap: 2 } });
    assert.equal(folder.read(name), text(3));
  });
}

it('only a changed default makes a page stale', async (t) => {
  const folder = folderWith(t, { 'a.js': declares('Gap') });
  const project = openProject(folder.at(''));
  assert.deepEqual(await project.declarationOf('Gap'), { file: folder.at('a.js'), line: 1 });
  folder.write({ 'a.js': `// typed since\n${declares('Gap', 5)}` });
  assert.match((await saveGap(project)).skipped[0].reason, /changed since the page loaded it \(a.js:2\)/);
  assert.deepEqual((await saveGap(project, 5)).written, [{ path: 'Gap', value: 2, where: 'a.js:2' }]);
});

it('a test or a story neither takes a save nor blocks one, unless it is what the host serves', async (t) => {
  const folder = folderWith(t, {
    'a.js': declares('Gap'),
    'a.spec.js': declares('Gap', 'size()') + declares('Other'),
    'tests/a.js': declares('Gap', 'size()') + declares('Other'),
    'a.stories.js': declares('Story'),
    'src/routes/test/page.js': declares('Route'),
  });
  const request = { values: { Gap: 2, Other: 2, Story: 2, Route: 2 }, defaults: {} };
  const written = async (hints) =>
    (await openProject(folder.at(''), hints).save(request)).written.map(({ path }) => path);
  assert.deepEqual(await written(), ['Gap', 'Route']);
  assert.deepEqual(await written({ served: () => [folder.at('a.stories.js')] }), ['Gap', 'Story', 'Route']);
});

it('a file that is not served follows a save if it agrees, and never blocks one', async (t) => {
  const files = {
    'a.js': declares('Gap'),
    'b.js': declares('Gap'),
    'c.js': declares('Gap', 7),
    'd.js': declares('Gap', 'n()'),
  };
  const folder = folderWith(t, files);
  await saveGap(openProject(folder.at(''), { served: () => [folder.at('a.js'), '\0virtual.js'] }));
  assert.deepEqual(folder.changed(), all(['a.js', 'b.js'], declares('Gap', 2)));
});

it('a conflict names both places, and looking for one loads no parser until a path is shared', async (t) => {
  const folder = folderWith(t, { 'a.js': declares('Gap'), 'a.test.js': declares('Gap', 3) });
  const script = `
    await import('${new URL('../../../../src/entries/vite/index.ts', import.meta.url)}');
    const { openProject } = await import('${new URL('../../../../src/node/source/project.ts', import.meta.url)}');
    const { cache } = (await import('node:module')).createRequire(process.execPath);
    const project = openProject(process.argv[1]);
    for (const step of [() => project.conflicts(), () => project.declarationOf('Gap')])
      console.log(await step() && Object.keys(cache).some((file) => /@babel|postcss/.test(file)));`;
  const printed = execFileSync(
    process.execPath,
    ['--import=tsx', '--input-type=module', '-e', script, folder.at('')],
    { env: { ...process.env, FORCE_COLOR: '0' } },
  );
  assert.equal(String(printed), 'false\ntrue\n');
  folder.write({ 'b.js': `${IMPORT}\nconst G = 'G'; tweak.int(\`\${G}ap\`, 2);` });
  assert.deepEqual(await openProject(folder.at('')).conflicts(), [
    'Gap has two defaults: 1 at a.js:1 and 2 at b.js:2. The one that ran last wins.',
  ]);
});
