// Every mode that the manual names, in every bundler: built from the packed package, opened and used.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { createServer } from 'vite';
import { manifest, root } from '../../scripts/project.js';
import { eventually, newProfile, visit } from '../support/browser.js';
import { build, BUNDLER_NAMES, watchWarnings } from './bundlers.js';
import { install, packedTarball, scriptsIn } from './consumer.js';
import { assertInert, BUILT_PAGE, FILES, serveBuild, tune } from './small-app.js';

const IMPORT = "import { tweak } from 'tweaklens';";

/** An app with every kind of file, which leaves the mounting to the plugin. */
const RICH = {
  'index.html': BUILT_PAGE,
  'main.js': `${IMPORT} import { a } from './a.ts'; import { b } from './b.jsx'; import { c } from './c.tsx'; import { seed } from './seed.js';
    import './components.js';
    tweak.action('Secret/Seed', seed);
    tweak.int("It's/Radius", 12, { min: 0, max: 100, unit: 'px' }).bind(card.style, 'border-radius');
    tweak.shadow('S').set({ y: 2 });
    window.values = [tweak.int('Secret/Js', 1).value, a.value, b, c];`,
  'seed.js': "console.log('SeedModule'); export const seed = () => 'SeedBody';",
  'a.ts': `import * as all from 'tweaklens'; export const a = all.tweak.int('Secret/Ts', <number>2, { hint: 'SecretHint', max: 987654 });
    const mark = (..._: unknown[]) => {}; export class Service { constructor(@mark private name: string) {} }`,
  'b.jsx': `/** @jsxRuntime classic */ /** @jsx h */ import { tweak as knob } from 'tweaklens'; const h = (_, props) => props.gap; export const b = <p gap={knob.int('Secret/Jsx', 3).value} />;`,
  'c.tsx': `${IMPORT} const h = (_: string, props: { gap: number }) => props.gap; export const c = <p gap={tweak.int('Secret/Tsx', 4).value} />;`,
  'tsconfig.json':
    '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h", "experimentalDecorators": true } }',
  'components.js': `import { createApp } from 'vue'; import { mount } from 'svelte'; import V from './V.vue'; import S from './S.svelte';
    createApp(V).mount(document.body.appendChild(document.createElement('div'))); mount(S, { target: document.body });`,
  'V.vue': `<template><i>vue {{ gap.value }}</i></template><script>const gap = 0;</script><script setup>${IMPORT} const gap = tweak.int('Secret/Vue', 5);</script>`,
  'S.svelte': `<script module>const gap = 0;</script><script>${IMPORT} const gap = tweak.int('Secret/Svelte', 6);</script><i>svelte {$gap}</i>`,
};
const APPS = { rich: RICH, small: { 'index.html': BUILT_PAGE, 'main.js': FILES['main.js'] } };

const NOT_PRODUCTION = /^tweaklens: .+, so this build includes the overlay/;
const ENABLED = /^tweaklens: enabled is true, so this production build includes the overlay/;

/** `options` are the plugin's, and a row with none is built without it. */
const MODES = [
  {
    name: 'development',
    app: 'rich',
    mode: 'development',
    options: { hotkey: 'F2' },
    isLive: true,
    says: NOT_PRODUCTION,
  },
  { name: 'production', app: 'rich', options: {}, isLive: false },
  {
    name: 'staging by enabled',
    app: 'rich',
    options: { enabled: true, hotkey: 'F2' },
    isLive: true,
    says: ENABLED,
  },
  { name: 'a mode of another name', mode: 'staging', options: {}, isLive: true, says: NOT_PRODUCTION },
  { name: 'development with enabled false', mode: 'development', options: { enabled: false }, isLive: false },
  { name: 'development with no plugin', mode: 'development', isLive: true },
  { name: 'production with no plugin', isLive: false },
  { name: 'staging by the export condition', conditions: ['tweaklens-enabled'], isLive: true },
];
const UNSPLIT = MODES.slice(-2).map((row) => ({
  ...row,
  name: `${row.name}, in one file`,
  more: { splitting: false },
}));

async function assertEveryFileRan(tab) {
  assert.deepEqual(await tab.evaluate(() => window.values), [1, 2, 3, 4]);
  assert.deepEqual(await tab.locator('i').allTextContents(), ['vue 5', 'svelte 6']);
}

async function assertCopiesAsCode(tab) {
  // By key, since the footer may move while a window that has just opened measures its rows.
  await tab.getByRole('button', { name: 'Copy as code' }).press('Enter');
  await tab.getByText('Code copied').waitFor();
  const expected = `tweak.shadow('S', { color: '#00000033', x: 0, y: 2, blur: 0, spread: 0 });\ntweak.int('It\\'s/Radius', 40, { min: 0, max: 100, unit: 'px' });\n`;
  await eventually(() => tab.evaluate(() => navigator.clipboard.readText()), expected);
  assert.equal(await tab.getByRole('button', { name: 'Save to source' }).count(), 0);
}

describe('built from the packed package', () => {
  let folder;
  before(async () => {
    const files = Object.entries(APPS).flatMap(([app, texts]) =>
      Object.entries(texts).map(([name, text]) => [`${app}/${name}`, text]),
    );
    folder = await install(await packedTarball(), Object.fromEntries(files));
    for (const name of ['vue', 'svelte'])
      symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  });

  async function pluginFor(bundler, options) {
    const file = join(folder, 'node_modules/tweaklens', manifest.exports[`./${bundler}`].default);
    return (await import(pathToFileURL(file))).default(options);
  }

  it('vite, the dev server: an edit changes the app', async (t) => {
    const warnings = watchWarnings(t);
    // The pairing secret goes here, and not into the home folder.
    process.env.XDG_CACHE_HOME = join(folder, 'cache');
    const server = await createServer({
      root: join(folder, 'rich'),
      configFile: false,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
      plugins: [vue(), svelte({ configFile: false }), await pluginFor('vite', { hotkey: 'F2' })],
    });
    t.after(() => server.close());
    await server.listen();
    const tab = await visit(await newProfile(), server.resolvedUrls.local[0]);
    await assertEveryFileRan(tab);
    await tune(tab, 'F2');
    assert.deepEqual(warnings(), []);
    await tab.context().close();
  });

  for (const bundler of BUNDLER_NAMES) {
    for (const row of bundler === 'esbuild' ? [...MODES, ...UNSPLIT] : MODES) {
      const { name, app = 'small', options, isLive, says, ...settings } = row;
      const isRich = app === 'rich';
      it(`${bundler}, ${name}: ${isLive ? 'an edit changes the app' : 'there is no overlay'}`, async (t) => {
        const warnings = watchWarnings(t);
        const out = await build(bundler, join(folder, app), {
          ...settings,
          entry: bundler === 'vite' ? 'index.html' : 'main.js',
          plugins: options ? [await pluginFor(bundler, options)] : [],
          hasComponents: isRich,
        });
        assert.equal(warnings().length, says ? 1 : 0, warnings().join('\n'));
        if (says) assert.match(warnings()[0], says);

        if (!isLive) {
          const left =
            scriptsIn(out)
              .join('\n')
              .match(/Secret[\w/]*|Seed(Body|Module)|987654|tl-overlay/g) ?? [];
          // In esbuild a component goes to its compiler, and so to the inert runtime.
          assert.deepEqual(left, isRich && bundler === 'esbuild' ? ['Secret/Vue', 'Secret/Svelte'] : []);
        }
        const tab = isLive ? await visit(await newProfile(), await serveBuild(out)) : await assertInert(out);
        if (isRich) await assertEveryFileRan(tab);
        if (isLive) await tune(tab, options?.hotkey);
        if (isLive && isRich) await assertCopiesAsCode(tab);
        await tab.context().close();
      });
    }
  }
});
