import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build as bundle } from 'esbuild';
import { build } from 'vite';
import { root } from '../../../../../scripts/project.js';
import { createLink } from '../../../../../src/entries/share/index.js';
import { button, changes, launcher } from '../../../../support/app.js';
import { eventually, newProfile, serve, visit } from '../../../../support/browser.js';
import { serveProject } from '../../../../support/dev-server.js';
import { pluginFor } from '../../../../support/project.js';
import { DRIVER, problems, set, setText, shown, shows } from './page.js';

const sheet = (gap) => `.root {
  margin: 0;
  .title { padding: ${gap}rem; }
}
.title { color: #ff0000; }
.note { color: #ff0000; }
@media (min-width: 100px) {
  .title { top: 1px; }
}
`;
const component = (id) =>
  `<div class="root"><h2 id="${id}" class="title">Hello</h2><i class="note"></i></div>`;
const vueFile = (id, gap) => `<template>${component(id)}</template>\n<style scoped>\n${sheet(gap)}</style>\n`;
const svelteFile = (id, gap) => `${component(id)}\n<style>\n${sheet(gap)}</style>\n`;
const FILES = {
  'a.module.css': sheet(1),
  'b.module.css': sheet(2),
  'C.vue': vueFile('c', 1),
  'D.vue': vueFile('d', 2),
  'E.svelte': svelteFile('e', 1),
  'F.svelte': svelteFile('f', 2),
  'main.js': `import { createApp } from 'vue'; import { mount } from 'svelte'; import { tweakStore } from 'tweaklens';
    import a from './a.module.css'; import b from './b.module.css';
    import C from './C.vue'; import D from './D.vue'; import E from './E.svelte'; import F from './F.svelte';
    window.tweakStore = tweakStore;
    const box = () => document.body.appendChild(document.createElement('section'));
    for (const [id, names] of Object.entries({ a, b }))
      box().innerHTML = \`<div class="\${names.root}"><h2 id="\${id}" class="\${names.title}">Hello</h2></div>\`;
    for (const app of [C, D]) createApp(app).mount(box());
    for (const app of [E, F]) mount(app, { target: box() });`,
};
const TITLES = 'h2[id]';

it('a link from a minified staging build applies on the dev server, and is saved there', async (t) => {
  const plugins = () => [vue(), svelte({ configFile: false })];
  const app = await serveProject(t, FILES, { plugins: plugins(), cacheDir: '.vite' });
  const mode = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  await build({
    root: app.folder,
    configFile: false,
    logLevel: 'error',
    plugins: [...plugins(), (await pluginFor('vite'))({ enabled: true })],
    build: { outDir: '../staging', cssTarget: 'chrome100' },
  }).finally(() => (process.env.NODE_ENV = mode));
  const staging = await serve((path) =>
    path === '/favicon.ico'
      ? undefined
      : { body: readFileSync(join(app.folder, '../staging', path === '/' ? 'index.html' : path)) },
  );
  const stdin = { contents: DRIVER, resolveDir: root };
  const [driver] = (await bundle({ stdin, bundle: true, write: false })).outputFiles;

  const designer = await visit(await newProfile(), `${staging}/`);
  await launcher(designer).waitFor();
  await designer.evaluate(driver.text);
  for (const id of ['#b', '#c', '#f']) {
    await set(designer, id, 'padding', '24px');
    await set(designer, id, 'color', '#0000ff');
    await set(designer, id, 'top', '7px');
  }
  await setText(designer, '#d', 'Welcome');
  const PADDINGS = '16px | 24px | 24px | 32px | 16px | 24px';
  const TOPS = '1px | 7px | 7px | 1px | 1px | 7px';
  assert.equal(await shown(designer, TITLES, 'padding'), PADDINGS);
  const values = await changes(designer);

  const page = await visit(await newProfile(), await createLink(values, app.url));
  await button(page, 'Apply').click();
  await shows(page, TITLES, 'padding', PADDINGS);
  assert.equal(await shown(page, TITLES, 'top'), TOPS);
  assert.equal(await shown(page, TITLES, 'color'), await shown(designer, TITLES, 'color'));
  await eventually(() => page.locator('#d').textContent(), 'Welcome');
  await page.evaluate(driver.text);
  assert.deepEqual(await problems(page), []);

  await button(page, 'Save to source').click();
  // The save may reload the page.
  await eventually(() => changes(page).catch(String), {}, 30_000);
  const saved = (text) =>
    text.replace(/\drem/, '1.5rem').replace('#ff0000', '#0000ff').replace('top: 1px', 'top: 7px');
  for (const name of ['b.module.css', 'C.vue', 'F.svelte']) assert.equal(app.read(name), saved(FILES[name]));
  assert.equal(app.read('D.vue'), FILES['D.vue'].replace('Hello', 'Welcome'));
  await page.reload();
  await shows(page, TITLES, 'padding', PADDINGS);
});
