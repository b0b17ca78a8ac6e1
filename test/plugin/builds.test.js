import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rspack } from '@rspack/core';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import rollupEsbuild from 'rollup-plugin-esbuild';
import { compile } from 'svelte/compiler';
import * as vite from 'vite';
import { compileScript, parse } from 'vue/compiler-sfc';
import { VueLoaderPlugin } from 'vue-loader';
import webpack from 'webpack';
import { scriptsIn, serveFolder } from '../package/consumer.js';
import { eventually, newProfile, visit } from '../support/browser.js';
import { runWebpack } from '../support/run-webpack.js';
import { pluginFor, project } from './project.js';

const IMPORT = "import { tweak } from 'tweaklens';";
const PAGE = '<!doctype html><body><script type="module" src="/main.js"></script>';

const SCRIPTS = {
  'main.js': `${IMPORT} import { a } from './a.ts'; import { b } from './b.jsx'; import { c } from './c.tsx'; import { seed } from './seed.js';
    import './components.js';
    tweak.action('Secret/Seed', seed);
    window.values = [tweak.int('Secret/Js', 1).value, a.value, b, c];`,
  'seed.js': "console.log('SeedModule'); export const seed = () => 'SeedBody';",
  'a.ts': `import * as all from 'tweaklens'; export const a = all.tweak.int('Secret/Ts', <number>2, { hint: 'SecretHint', max: 987654 });`,
  'b.jsx': `/** @jsxRuntime classic */ /** @jsx h */ import { tweak as knob } from 'tweaklens'; const h = (_, props) => props.gap; export const b = <p gap={knob.int('Secret/Jsx', 3).value} />;`,
  'c.tsx': `${IMPORT} const h = (_: string, props: { gap: number }) => props.gap; export const c = <p gap={tweak.int('Secret/Tsx', 4).value} />;`,
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
  'components.js': '',
};
const COMPONENTS = {
  'components.js': `import { createApp } from 'vue'; import { mount } from 'svelte'; import V from './V.vue'; import S from './S.svelte';
    createApp(V).mount(document.body.appendChild(document.createElement('div'))); mount(S, { target: document.body });`,
  'V.vue': `<template><i>vue {{ gap.value }}</i></template><script setup>${IMPORT} const gap = tweak.int('Secret/Vue', 5);</script>`,
  'S.svelte': `<script>${IMPORT} const gap = tweak.int('Secret/Svelte', 6);</script><i>svelte {$gap}</i>`,
};

const withWebpack = (bundler) => (context, plugin) => {
  const rules = [
    {
      test: /\.[jt]sx$|\.ts$/,
      loader: 'esbuild-loader',
      options: { jsxFactory: 'h', tsconfig: join(context, 'tsconfig.json') },
    },
    { test: /\.vue$/, loader: 'vue-loader' },
    { test: /\.svelte$/, loader: 'svelte-loader' },
  ];
  return runWebpack(bundler, context, {
    module: { rules },
    optimization: { minimize: bundler === rspack },
    plugins: [plugin, new VueLoaderPlugin()],
  });
};

/** The frameworks' own compilers, for the bundlers that have no official plugin here. */
const compileComponent = (code, filename) =>
  filename.endsWith('.vue')
    ? compileScript(parse(code).descriptor, { id: 'v', inlineTemplate: true, isProd: true }).content
    : compile(code, { filename }).js.code;
const COMPONENT = /\.(vue|svelte)$/;
const rollupComponents = {
  name: 'components',
  transform: (code, id) => (COMPONENT.test(id) ? { code: compileComponent(code, id), map: null } : null),
};
const esbuildComponents = {
  name: 'components',
  setup: (bundler) =>
    bundler.onLoad({ filter: COMPONENT }, async ({ path }) => ({
      contents: compileComponent(await readFile(path, 'utf8'), path),
    })),
};
const DEFINE = { 'process.env.NODE_ENV': '"production"' };

const BUNDLERS = {
  async vite(root, plugin, build) {
    const output = { entryFileNames: 'main.js' };
    const plugins = [vue(), svelte({ configFile: false }), plugin];
    await vite.build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins,
      build: { outDir: 'out', rolldownOptions: { input: join(root, 'main.js'), output }, ...build },
    });
  },
  async rollup(root, plugin) {
    const compileScripts = rollupEsbuild({
      include: /\.([jt]sx?)$/,
      exclude: [],
      jsxFactory: 'h',
      define: DEFINE,
      tsconfig: false,
    });
    const plugins = [plugin, rollupComponents, nodeResolve({ browser: true }), compileScripts];
    const bundle = await rollup({ input: join(root, 'main.js'), plugins, onwarn() {} });
    await bundle.write({ dir: join(root, 'out') });
  },
  webpack: withWebpack(webpack),
  rspack: withWebpack(rspack),
  esbuild: (absWorkingDir, plugin) =>
    esbuild.build({
      ...{
        absWorkingDir,
        entryPoints: ['main.js'],
        outdir: 'out',
        bundle: true,
        minify: true,
        splitting: true,
        format: 'esm',
      },
      plugins: [plugin, esbuildComponents],
    }),
};

async function build(bundler, { folder }, options, more) {
  const out = join(folder, 'out');
  rmSync(out, { recursive: true, force: true });
  await BUNDLERS[bundler](folder, options === false ? undefined : (await pluginFor(bundler))(options), more);
  return { out, code: scriptsIn(out).join('\n') };
}

for (const bundler of Object.keys(BUNDLERS)) {
  it(`${bundler}: every kind of file works, with no path, hint, range or action left`, async () => {
    const { out, code } = await build(bundler, project({ ...SCRIPTS, ...COMPONENTS }));
    // In esbuild a component goes to its compiler, and so to the inert runtime.
    const left = code.match(/Secret[\w/]*|Seed(Body|Module)|987654|tl-overlay/g) ?? [];
    assert.deepEqual(left, bundler === 'esbuild' ? ['Secret/Vue', 'Secret/Svelte'] : []);
    const page = await visit(await newProfile(), await serveFolder(out, PAGE));
    assert.deepEqual(await page.evaluate(() => window.values), [1, 2, 3, 4]);
    assert.deepEqual(await page.locator('i').allTextContents(), ['vue 5', 'svelte 6']);
  });

  it(`${bundler}: with enabled, a production build says so, mounts the overlay, and offers Copy as code`, async (t) => {
    const warned = t.mock.method(console, 'warn', () => {});
    const app = project({
      ...SCRIPTS,
      'main.js': `${IMPORT} window.gap = tweak.int("It's/Gap", 1, { min: 0 }); tweak.shadow('S').set({ y: 2 });`,
    });
    const { out } = await build(bundler, app, { enabled: true, hotkey: 'F2' });
    assert.ok(
      warned.mock.calls.some((call) => /this production build includes the overlay/.test(call.arguments[0])),
    );
    const page = await visit(await newProfile(), await serveFolder(out, PAGE));
    await page.keyboard.press('F2');
    await page.getByRole('spinbutton', { name: 'Gap' }).press('ArrowUp');
    // By key, since the footer may move while a window that has just opened measures its rows.
    await page.getByRole('button', { name: 'Copy as code' }).press('Enter');
    await page.getByText('Code copied').waitFor();
    const expected = `tweak.shadow('S', { color: '#00000033', x: 0, y: 2, blur: 0, spread: 0 });\ntweak.int('It\\'s/Gap', 2, { min: 0 });\n`;
    await eventually(() => page.evaluate(() => navigator.clipboard.readText()), expected);
    assert.equal(await page.getByRole('button', { name: 'Save to source' }).count(), 0);
  });
}

it('with Vite, an app builds to the same bytes as that app written with literals', async () => {
  const withTweaks = project({
    'main.js': `${IMPORT} import { mountOverlay } from 'tweaklens/overlay'; import { seed } from './seed.js';
      const debug = tweak.bool('Debug/Grid', false);
      if (debug.value) import('./seed.js');
      if (tweak.bool('Debug/Log', false).value) console.log('dead');
      document.body.style.gap = tweak.int('A/Gap', 8, { min: 0 }).value + 'px';
      document.body.animate([], tweak.animation('A/Fade', { duration: 200 }).value);
      tweak.action('Debug/Seed', () => seed());
      mountOverlay({ info: { Version: '1' } });`,
    'seed.js': SCRIPTS['seed.js'],
  });
  const plain = project({
    'main.js':
      "document.body.style.gap = 8 + 'px'; document.body.animate([], { duration: 200, delay: 0, easing: 'ease' });",
  });
  assert.equal((await build('vite', withTweaks)).code, (await build('vite', plain, false)).code);
});

it('a kept handle costs at most 400 bytes gzipped, and the source map leads home', async (t) => {
  const app = project({
    'main.js': `${IMPORT}\nwindow.gap = tweak.int(\n'A/Gap', 8, { unit: 'px' });\n  window.marker();`,
  });
  const { code } = await build('vite', app, undefined, { sourcemap: 'hidden' });
  t.diagnostic(`${gzipSync(code).length} bytes gzipped`);
  assert.ok(gzipSync(code).length <= 400);
  const { source, line, column } = originalPositionFor(new TraceMap(app.read('out/main.js.map')), {
    line: 1,
    column: code.indexOf('marker'),
  });
  assert.deepEqual([source, line, column], ['../main.js', 4, 9]);
});

it('the report says what went and what stayed, and a file that does not mention the package is not read', async (t) => {
  const logged = t.mock.method(console, 'log', () => {});
  // Our parser refuses both of the other files, and this plugin's stand-in compiler takes them.
  const app = project({
    'main.js': `${IMPORT} import './odd.js'; import './other.js';\nwindow.a = tweak.int('A', 1).value;\nwindow.b = tweak.spring('B', window.c);`,
    'odd.js': `${IMPORT} @@@`,
    'other.js': '@@@',
  });
  const odd = { name: 'odd', transform: (code) => code.replace('@@@', '') };
  await BUNDLERS.rollup(app.folder, [(await pluginFor('rollup'))({ report: true }), odd]);
  const report = logged.mock.calls[0].arguments[0].replaceAll(/\S*app-\w+\//g, '').replace(/\(.*\)$/, '(…)');
  assert.deepEqual(report.split('\n'), [
    'tweaklens: 1 call compiled away, 2 stayed',
    '  main.js:2  A: became its value',
    '  main.js:3  B: left to the inert runtime, as its defaults are not literals',
    '  odd.js:1  the whole file: left to the inert runtime, as it could not be read (…)',
  ]);
});

it('a wrong option is named', async () => {
  const tweaklens = await pluginFor('vite');
  assert.throws(() => tweaklens({ enabled: 'false' }), /enabled must be true or false; got "false"/);
  assert.throws(() => tweaklens({ tools: [] }), /pass tools to mountOverlay/);
});
