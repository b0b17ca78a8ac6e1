import assert from 'node:assert/strict';
import { join } from 'node:path';
import { afterEach, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { launchScript } from '../../../../src/entries/testing/index.js';
import { scriptsIn, serveFolder } from '../../../package/consumer.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { INDEX, serveProject } from '../../../support/dev-server.js';
import { pluginFor, project } from '../../../support/project.js';
import { runWebpack } from '../../../support/run-webpack.js';

// A Vite build sets this, and the next dev server would take it for production.
afterEach(() => delete process.env.NODE_ENV);

const MAIN = `import config from 'virtual:tweaklens/flags'; import { flag, jsonProvider, setProviders } from 'tweaklens/flags';
  setProviders([jsonProvider(config)]); window.seen = []; flag.string('Name', 'none').subscribe((value) => seen.push(value));`;
const config = (name) => JSON.stringify({ name }, null, 1);

const withWebpack = (bundler) => (context, plugin) => runWebpack(bundler, context, { plugins: [plugin] });

const BUILDS = {
  vite: (root, plugin) =>
    vite.build({
      root,
      mode: 'staging',
      logLevel: 'error',
      plugins: [plugin],
      build: {
        outDir: 'out',
        rolldownOptions: { input: join(root, 'main.js'), output: { entryFileNames: 'main.js' } },
      },
    }),
  webpack: withWebpack(webpack),
  rspack: withWebpack(rspack),
  esbuild: (absWorkingDir, plugin) =>
    esbuild.build({
      absWorkingDir,
      entryPoints: ['main.js'],
      outdir: 'out',
      bundle: true,
      minify: true,
      logLevel: 'silent',
      plugins: [plugin],
    }),
};

for (const [bundler, expected] of Object.entries({
  vite: 'InStaging',
  webpack: 'InDefault',
  rspack: 'InDefault',
  esbuild: 'InDefault',
})) {
  it(`${bundler} builds in only the file for its mode, and its flags ignore edits, links and launch values`, async () => {
    const app = project({
      'main.js': MAIN,
      'flags.staging.json': config('InStaging'),
      'flags.default.json': config('InDefault'),
      'flags.json': config('InPlain'),
    });
    await BUILDS[bundler](app.folder, (await pluginFor(bundler))());
    const out = join(app.folder, 'out');
    assert.deepEqual(
      scriptsIn(out)
        .join()
        .match(/In(Staging|Default|Plain)|launch|:edit|tl-overlay/g),
      [expected],
    );
    const context = await newProfile();
    await context.addInitScript(
      `${launchScript({ Name: 'launched' })} if (location.host) localStorage.setItem('tweaklens:v1::edit:Name', '"edited"')`,
    );
    const page = await visit(context, `${await serveFolder(out, INDEX)}/?tl.Name=linked`);
    assert.deepEqual(await page.evaluate(() => window.seen), [expected]);
  });
}

it('with no plugin, all of tweaklens/flags is at most 3 kB gzipped in production', async (t) => {
  const names = 'flag, setProviders, jsonProvider, remoteProvider, openFeatureProvider';
  const app = project({ 'main.js': `import { ${names} } from 'tweaklens/flags'; window.kept = [${names}];` });
  await BUILDS.esbuild(app.folder, { name: 'none', setup() {} });
  const size = gzipSync(app.read('out/main.js')).length;
  t.diagnostic(`${size} bytes gzipped`);
  assert.ok(size <= 3000, `${size} bytes`);
});

it('saving the file updates the page with no reload, and a syntax error names its line and changes nothing', async (t) => {
  const app = await serveProject(t, { 'main.js': MAIN, 'flags.json': config('one') });
  const page = await visit(await newProfile(), String(app.url));
  const seen = () => page.evaluate(() => window.seen);
  await eventually(seen, ['one']);
  app.write({ 'flags.json': config('two') });
  await eventually(seen, ['one', 'two']);
  app.write({ 'flags.json': '{\n"name" "three" }' });
  await eventually(() => page.warnings.join(), /flags.json: Line 2: colon expected.*last good values stay/);
  app.write({ 'flags.development.json': config('four') });
  await eventually(seen, ['one', 'two', 'four']);
});

it('typed declarations are generated with titles and groups, and never over a file of the app', async () => {
  const layout = {
    ui: {
      display_red_view: { Title: "Red 'view'", Group: 'Look', Description: 'Shows it', Value: false },
      token: { Value: 'x', Encrypted: true },
    },
    'max-items': 3,
  };
  const app = project({ 'main.js': '', 'flags.json': JSON.stringify(layout), 'own.ts': 'mine' });
  const tweaklens = await pluginFor('esbuild');
  await BUILDS.esbuild(app.folder, tweaklens({ flagDeclarations: 'src/flags.gen.ts' }));
  assert.deepEqual(app.read('src/flags.gen.ts').split('\n').slice(3, -1), [
    'export const flags = {',
    "  displayRedView: flag.bool('Look/Red \\'view\\'', false, { key: 'ui/display_red_view', hint: 'Shows it' }),",
    "  maxItems: flag.int('Flags/Max items', 3, { key: 'max-items' }),",
    '};',
  ]);
  await assert.rejects(
    BUILDS.esbuild(app.folder, tweaklens({ flagDeclarations: 'own.ts' })),
    /would overwrite/,
  );
  assert.equal(app.read('own.ts'), 'mine');
});
