import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openProject } from '../../../../src/node/source/project.js';
import { strip } from '../../../../src/node/transform/strip/strip.js';
import { folderWith } from '../../../support/folder.js';

const IMPORT = "import { tweak } from 'tweaklens';";
const BARREL = "export { tweak } from 'tweaklens';";
const CALL = "use(tweak.int('R', §).value);";
const TILT = `defineTemplate({ parts: { x: { kind: 'int', default: 0, hint: 'SecretHint', max } }, css() {} })`;

/** In these files `§` is 12, and a save of 20 must change just those. */
async function assertWritten(t, files, path = 'R', root = '') {
  const saying = (value) =>
    Object.entries(files).map(([name, text]) => [
      name,
      typeof text === 'string' ? text.replaceAll('§', value) : text,
    ]);
  const folder = folderWith(t, { 'package.json': {}, ...Object.fromEntries(saying(12)) });
  const { skipped } = await openProject(folder.at(root)).save({
    values: { [path]: 20 },
    defaults: { [path]: 12 },
  });
  assert.deepEqual(skipped, []);
  assert.deepEqual(
    folder.changed(),
    Object.fromEntries(saying(20).filter(([name]) => files[name].includes?.('§'))),
  );
  return folder;
}

for (const [name, files, path] of [
  [
    'a constant',
    { 'a.ts': `${IMPORT} const R: number = § as Size, S = R; tweak.int('R', S); type T = typeof R;` },
  ],
  ['a field', { 'a.js': `${IMPORT} const all = { r: §, s: 12 }; tweak.int('R', all.r, { min: all.s });` }],
  [
    'a constant of a component',
    { 'a.vue': `<script setup>${IMPORT} const N = §; tweak.int('R', N)</script>` },
  ],
  [
    'an exported constant',
    { 'a.js': `${IMPORT} import { N as n } from './b'; tweak.int('R', n);`, 'b.ts': 'export const N = §;' },
  ],
  ['a part in shorthand', { 'a.js': `${IMPORT} const y = §; tweak.shadow('S', { y });` }, 'S/Y'],
  [
    'a part of a named object',
    { 'a.js': `${IMPORT} const soft = { y: § }; tweak.shadow('S', soft);` },
    'S/Y',
  ],
])
  it(`${name} that nothing else uses is written`, (t) => assertWritten(t, files, path).then(() => {}));

for (const [expression, reason, before = '', more = {}, file = 'a.js'] of [
  ['Math.PI /\n 4', /is computed \(a.js:1\)/],
  ['N', /a constant that other code may use/, 'const N = 12; use(N);'],
  ['all.r', /a constant/, 'const all = { r: 12 }; use({ ...all });'],
  ['N', /computed/, 'let N = 12; N++;'],
  [
    'N',
    /a constant/,
    "import { N } from './b.js';",
    { 'b.js': 'export const N = 12;', 'c.js': "import * as b from './b.js'; use(b.N);" },
  ],
  ['N', /a constant/, '<p>{N}</p><script>const N = 12;', {}, 'a.svelte'],
  ['N', /computed/, '<script>export let N = 12;', {}, 'a.svelte'],
]) {
  it(`${JSON.stringify(expression)} after "${before}" is replaced only after asking`, async (t) => {
    const text = (given) =>
      `${before}${IMPORT} tweak.int('R', ${given}); ${file === 'a.js' ? '' : '</script>'}`;
    const folder = folderWith(t, { [file]: text(expression), ...more });
    const save = (agreed) =>
      openProject(folder.at('')).save({ values: { R: 20 }, defaults: { R: 12 }, replace: { R: agreed } });
    const [question] = (await save()).skipped;
    assert.match(question.reason, reason);
    assert.equal(question.expression, expression.replace('\n', ''));
    assert.deepEqual([(await save('what it was before')).skipped, folder.changed()], [[question], {}]);
    await save(question.expression);
    assert.deepEqual(folder.changed(), { [file]: text(20) });
  });
}

it('a shared constant in shorthand keeps its key, and a missing part joins a named object', async (t) => {
  const text = (a, b) =>
    `${IMPORT} const y = 1; use(y); tweak.shadow('A', { ${a} }); const b = { ${b} }; tweak.shadow('B', b);`;
  const folder = folderWith(t, { 'a.js': text('y', 'x: 1') });
  await openProject(folder.at('')).save({
    values: { 'A/Y': 2, 'B/Y': 3 },
    defaults: {},
    replace: { 'A/Y': 'y' },
  });
  assert.equal(folder.read('a.js'), text('y: 2', 'y: 3, x: 1'));
});

const user = (from, clause = '{ tweak }') => `import ${clause} from '${from}'; ${CALL}`;
const paths = { compilerOptions: { paths: { '@kit/*': ['./src/kit/*'] } } };

for (const [name, source, files] of [
  ['a relative barrel', user('./lib.js'), { 'src/lib.ts': BARREL }],
  [
    'barrels that export all of each other',
    user('./lib'),
    {
      'src/lib/index.ts': "export * from './a'; export * from './b';",
      'src/lib/a.ts': "export * from '.';",
      'src/lib/b.ts': "export * from 'tweaklens';",
    },
  ],
  [
    'another name',
    user('./lib', '{ knob as tweak }'),
    { 'src/lib.js': `${IMPORT} export { tweak as knob };` },
  ],
  [
    'a default export',
    user('./lib', 'tweak'),
    { 'src/lib.js': `${IMPORT} const t = tweak; export default t;` },
  ],
  [
    'a namespace',
    `import * as lib from './lib'; const { tweak } = lib.all; ${CALL}`,
    { 'src/lib.js': "export * as all from 'tweaklens';" },
  ],
  [
    'the paths of a referenced tsconfig',
    user('@kit/knobs'),
    {
      'tsconfig.json': '{ /* solution */ "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': paths,
      'src/kit/knobs.ts': BARREL,
    },
  ],
  ['@/', user('@/lib'), { 'src/lib.js': BARREL }],
  ['~/', user('~/lib'), { 'app/lib.js': BARREL }],
  [
    '$lib',
    user('$lib'),
    { 'src/lib/index.js': BARREL, 'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' } },
  ],
  ['#imports', user('#lib'), { 'package.json': { imports: { '#lib': './lib.js' } }, 'lib.js': BARREL }],
  [
    'a workspace package',
    user('@shop/kit/knobs'),
    {
      'kit/package.json': { name: '@shop/kit', exports: { './*': './src/*.ts' } },
      'kit/src/knobs.ts': BARREL,
      'node_modules/@shop/kit': { link: 'kit' },
    },
  ],
]) {
  it(`tweak through ${name} is written, and stripped`, async (t) => {
    const folder = await assertWritten(t, { 'src/a.ts': source, ...files });
    const { text, dependencies } = strip(folder.read('src/a.ts'), folder.at('src/a.ts'), 'constant');
    // The barrel is still imported, for whatever else it does.
    assert.match(String(text), /^import '[^']+';[ ;]*use\(\(20\)\);/);
    assert.ok(dependencies.length);
  });
}

it('a template from another file is written, and loses its path and hints in production', async (t) => {
  const folder = await assertWritten(
    t,
    {
      'a.js': "import { tilt } from './lib'; use(tilt('Secret', { x: § }, { hint: 'SecretHint' }));",
      'lib.js': "import { tilt } from './tilt'; export { tilt };",
      'tilt.js': `import { defineTemplate } from './api'; const max = 30; export const tilt = ${TILT};`,
      'api.js': "export * from 'tweaklens';",
    },
    'Secret/X',
  );
  const stripped = (name) => String(strip(folder.read(name), folder.at(name), 'constant').text);
  assert.match(stripped('a.js'), /use\(tilt\('', \{ x: 20 \}, \{\}\)\)/);
  assert.doesNotMatch(stripped('tilt.js'), /Secret/);

  const project = openProject(folder.at(''));
  const save = async (value) =>
    (await project.save({ values: { 'Secret/X': value }, defaults: {} })).skipped[0]?.reason;
  assert.match(await save(40), /above max 30/);
  folder.write({ 'tilt.js': folder.read('tilt.js').replace('30', '50') });
  assert.equal(await save(40), undefined);
});

it('a name that only looks like ours is left alone', (t) => {
  const code = "import { watch, tweak, trace } from './lib'; watch(a, b); trace(c); tweak.int('A', 1);";
  const folder = folderWith(t, {
    'lib.js':
      "export * from 'tweaklens'; export * from 'vue'; export * from './own'; export const tweak = other;",
    'own.js': "import 'tweaklens/debug'; export function trace() {}",
  });
  assert.equal(String(strip(code, folder.at('a.js'), 'constant').text), code);
});

it('each script of an Astro or HTML file is stripped on its own', () => {
  const script = `${IMPORT} keep(tweak.int('Secret', 1)); tweak.action('Secret', () => 'Secret');`;
  for (const [file, code] of [
    ['a.astro', `---\n${script}\n---\n<p>It's</p><script>${script}</script>`],
    ['a.html', `<script type="module">${script}</script><script type="module">${script}</script>`],
  ]) {
    const after = String(strip(code, file, 'constant').text);
    assert.doesNotMatch(after, /Secret/);
    assert.equal(after.match(/import \{ constant as \w+ \} from "constant"/g).length, 2);
  }
  const plain = `<script type="module">${IMPORT} use(tweak.int('A', 1).value) // end</script>`;
  assert.match(String(strip(plain, 'a.html', '').text), /use\(\(1\)\) \/\/ end\nexport \{\};<\/script>$/);
});
