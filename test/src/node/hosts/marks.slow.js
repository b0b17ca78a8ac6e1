import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { VueLoaderPlugin } from 'vue-loader';
import webpack from 'webpack';
import { button, launcher } from '../../../support/app.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { serveProject } from '../../../support/dev-server.js';
import { pluginFor, project } from '../../../support/project.js';

const EXPOSE = "import { sourceOf } from 'tweaklens/inspect'; window.sourceOf = sourceOf;";
const PAGE =
  '<!doctype html><link rel="icon" href="data:,">\n<div id="app"></div><script type="module" src="/main.js"></script>';

async function open(t, name, files, settings) {
  const app = await serveProject(
    t,
    { 'index.html': PAGE, ...files },
    { cacheDir: `../node_modules/.vite-${name}`, ...settings },
  );
  const page = await visit(await newProfile(), String(app.url));
  const where = (selector) =>
    page.locator(selector).evaluate(async (element) => {
      const place = await window.sourceOf(element);
      return place && `${place.file}:${place.line}:${place.column}`;
    });
  return { app, page, where };
}

const REACT = {
  'main.js': `${EXPOSE} import './shop.jsx';`,
  'node_modules/kit/package.json':
    '{ "name": "kit", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'node_modules/kit/index.js': `import { createElement as h } from 'react';
    const Inner = (props) => h('button', { id: props.id }, h('span', null, props.children));
    export const Button = (props) => h(Inner, props);`,
  'shop.jsx': `import { createRoot } from 'react-dom/client';
import { Button, Button as Other } from 'kit';

function Shop() {
  return (
    <main>
      <h1>Shop</h1>
      <Button id="save">Save</Button> <Button id="drop">Drop</Button>
      <Other id={'other'} />
      <p dangerouslySetInnerHTML={{ __html: '<b>Raw</b>' }} />
    </main>
  );
}
createRoot(document.querySelector('#app')).render(<Shop />);`,
  'editor.sh': '#!/bin/sh\necho "$@" > "$(dirname "$0")/opened.txt"',
};

it("in React, a library's element is where its component is used, and Inspect opens a component in the editor", async (t) => {
  const { app, page, where } = await open(t, 'react', REACT);
  assert.deepEqual(
    await Promise.all(['h1', '#save span', '#drop', '#other', 'p b', '#app', 'html'].map(where)),
    [
      'shop.jsx:7:7',
      'shop.jsx:8:7',
      'shop.jsx:8:39',
      'shop.jsx:9:7',
      'shop.jsx:10:7',
      'index.html:2:1',
      null,
    ],
  );
  await assert.rejects(page.evaluate('sourceOf("h1")'), /sourceOf: "h1" is not an element/);

  chmodSync((process.env.LAUNCH_EDITOR = join(app.folder, 'editor.sh')), 0o755);
  t.after(() => delete process.env.LAUNCH_EDITOR);
  await launcher(page).click();
  await page.getByRole('tab', { name: 'Inspect' }).click();
  await page.getByRole('radio', { name: 'Components' }).click();
  await page.getByRole('treeitem', { name: /^Shop/ }).click();
  await page.getByText('shop.jsx:4').waitFor();
  await button(page, 'Open in editor').click();
  await eventually(
    () => (existsSync(join(app.folder, 'opened.txt')) ? app.read('opened.txt') : ''),
    /shop\.jsx 4/,
  );
  assert.deepEqual(page.warnings, []);

  const ask = (body) => app.send('/__tweaklens/around', { body });
  const inLibrary = { names: ['Inner'], file: 'node_modules/kit/index.js' };
  assert.equal((await ask({ around: [inLibrary, { names: [], file: 'none.jsx' }], text: '' })).text, '[]');
  assert.match((await ask({ around: 1, text: '' })).text, /trail\.around is not as expected/);
});

it('in Vue, a root keeps its own place, and marks follow a hot update that keeps the state', async (t) => {
  const shop = `<script setup>
import { ref } from 'vue';
import Chip from './chip.vue';
import { KitButton } from './node_modules/kit.js';
const count = ref(0);
</script>
<template>
  <h1 @click="count++">{{ count }}</h1>
  <Chip class="wide" />
  <kit-button id="save" /><kit-button id="drop" />
</template>
<style>h1 { margin: 1px }</style>`;
  const files = {
    'main.js': `${EXPOSE} import { createApp } from 'vue'; import Shop from './shop.vue'; createApp(Shop).mount('#app');`,
    'node_modules/kit.js':
      "import { h } from 'vue'; export const KitButton = { name: 'KitButton', render: () => h('button') };",
    'chip.vue': '<template><em><i v-bind="$attrs" /></em></template>',
    'shop.vue': shop,
  };
  const { app, page, where } = await open(t, 'vue', files, { plugins: [vue()] });
  assert.deepEqual(await Promise.all(['em', 'i', '#drop'].map(where)), [
    'chip.vue:1:11',
    'chip.vue:1:15',
    'shop.vue:10:27',
  ]);
  await page.locator('h1').click();
  let text = shop;
  const margin = () => page.locator('h1').evaluate((element) => getComputedStyle(element).marginTop);
  for (const step of [1, 2]) {
    app.write({ 'shop.vue': (text = text.replace(`${step}px`, `${step + 1}px`)) });
    await eventually(margin, `${step + 1}px`);
    // The watcher takes a second change within moments for the first.
    await page.waitForTimeout(150);
    app.write({ 'shop.vue': (text = text.replace('<template>', '\n<template>')) });
    await eventually(() => where('h1'), `shop.vue:${8 + step}:3`);
    await page.waitForTimeout(150);
  }
  assert.deepEqual([await page.locator('h1').innerText(), page.warnings], ['1', []]);
});

it("in Svelte and Lit, elements have their place, and a library's has its use", async (t) => {
  const files = {
    'main.js': `${EXPOSE} import { mount } from 'svelte'; import Shop from './shop.svelte'; import './chip.ts';
      mount(Shop, { target: document.querySelector('#app') });`,
    'node_modules/kit.svelte': '<button>Kit</button>',
    'shop.svelte':
      "<script>import Kit from './node_modules/kit.svelte';</script>\n<p><Kit /></p>\n<nav><Kit /><shop-chip></shop-chip></nav>",
    'chip.ts': `import { html, LitElement } from 'lit';
customElements.define('shop-chip', class extends LitElement {
  render() { return html\`<em title=\${'a'}>Chip</em>\`; }
});`,
  };
  const { where } = await open(t, 'svelte', files, { plugins: [svelte({ configFile: false })] });
  assert.deepEqual(await Promise.all(['nav', 'nav button', 'em'].map(where)), [
    'shop.svelte:3:1',
    'shop.svelte:3:6',
    'chip.ts:3:26',
  ]);
});

it('there is no mark with sourceMarks: false, or under Vitest', async (t) => {
  const marksWith = async (settings) => {
    const app = await serveProject(
      t,
      { 'index.html': PAGE, 'main.js': '', 'a.jsx': 'export default <p />;' },
      settings,
    );
    const answers = await Promise.all(['/', '/a.jsx'].map((path) => app.send(path, { method: 'GET' })));
    return answers.map(({ text }) => text.includes('data-tl-source'));
  };
  assert.deepEqual(await marksWith(), [true, true]);
  assert.deepEqual(await marksWith({ options: { sourceMarks: false } }), [false, false]);
  assert.deepEqual(await marksWith({ plugins: [{ name: 'vitest' }] }), [false, false]);
  const tweaklens = await pluginFor('vite');
  assert.throws(() => tweaklens({ sourceMarks: 'no' }), /sourceMarks must be true or false; got "no"/);
});

it('webpack marks Vue and Svelte files for development', async () => {
  const app = project({
    'src/index.js': "import a from './a.vue'; import b from './b.svelte'; console.log(a, b);",
    'src/a.vue': '<script setup>const a = 1;</script>\n<template><p>{{ a }}</p></template>',
    'src/b.svelte': '\n\n<em>b</em>',
  });
  const compiler = webpack({
    context: app.folder,
    mode: 'development',
    devtool: false,
    output: { path: join(app.folder, 'dist') },
    externals: /^(vue|svelte)($|\/)/,
    module: {
      rules: ['vue', 'svelte'].map((name) => ({ test: new RegExp(`\\.${name}$`), loader: `${name}-loader` })),
    },
    plugins: [new VueLoaderPlugin(), (await pluginFor('webpack'))()],
  });
  assert.deepEqual((await promisify(compiler.run.bind(compiler))()).compilation.errors, []);
  assert.deepEqual(
    app
      .read('dist/main.js')
      .match(/src\/\w\.\w+:\d+:\d+/g)
      .sort(),
    ['src/a.vue:2:11', 'src/b.svelte:3:1'],
  );
});
