// The lil-gui drop-in under real bundlers, and the plugin's `replace` option.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from '../../../package/bundlers.js';
import { button, launcher, publish, typeInto } from '../../../support/app.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { serveProject } from '../../../support/dev-server.js';
import { pluginFor, project } from '../../../support/project.js';

const IMPORTS = `
  import Lil from 'lil-gui';
  import * as dat from 'dat.gui';
  import { GUI as Addon } from 'three/addons/libs/lil-gui.module.min.js';
  import { GUI as Example } from 'three/examples/jsm/libs/lil-gui.module.min.js';
  import { addPanel } from 'panel-library';
  window.params = { a: 1, b: 1, c: 1, d: 1, e: 1 };
  [Lil, dat.GUI, Addon, Example].forEach((GUI, at) => new GUI().add(params, 'abcd'[at]));
  addPanel(params);`;
const FILES = {
  'main.js': IMPORTS,
  'node_modules/panel-library/package.json':
    '{ "name": "panel-library", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'node_modules/panel-library/index.js': `import GUI from 'lil-gui'; export const addPanel = (params) => new GUI().add(params, 'e');`,
};

const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });
const realPanels = (page) => page.locator('.lil-gui, .dg.main').count();

async function showsAllFive(page) {
  await launcher(page).click();
  for (const name of 'abcde') await typeInto(field(page, name), '2');
  assert.deepEqual(await page.evaluate(() => Object.values(window.params)), [2, 2, 2, 2, 2]);
  assert.equal(await realPanels(page), 0);
}

it('Vite’s dev server replaces each import, also in a library that is bundled ahead', async (t) => {
  const include = { name: 'include', config: () => ({ optimizeDeps: { include: ['lil-gui'] } }) };
  const app = await serveProject(t, FILES, {
    options: { replace: true },
    plugins: [include],
    cacheDir: '.vite',
  });
  const page = await visit(await newProfile(), app.url.href);
  await showsAllFive(page);
  await page.reload();
  await eventually(() => page.evaluate(() => Object.values(window.params ?? {})), [2, 2, 2, 2, 2]);
  assert.deepEqual(page.warnings, []);
});

for (const bundler of ['webpack', 'rspack', 'esbuild']) {
  it(`${bundler} replaces each import in development, and none in production`, async () => {
    for (const mode of ['development', 'production']) {
      const app = project(FILES);
      const plugins = [(await pluginFor(bundler))({ replace: true })];
      await build(bundler, app.folder, { mode, plugins });
      const page = await visit(await newProfile(), publishOutput(app));
      if (mode === 'development') await showsAllFive(page);
      else assert.deepEqual([await realPanels(page), await launcher(page).count()], [5, 0]);
    }
  });
}

function publishOutput({ folder }) {
  for (const name of readdirSync(join(folder, 'out')))
    publish(`/${name}`, readFileSync(join(folder, 'out', name)));
  return publish(`/page`, `<!doctype html><body><script type="module" src="/main.js"></script>`);
}

const scene = (x, more = '') => `import GUI from 'tweaklens/lil-gui';
const params = {
  a: { x: 0 },
  b: { x: ${x} },
};
const gui = new GUI();
gui.add(params.a, 'x');
gui.add(params.b, 'x').onChange((x) => (document.title = x));${more}
window.params = params;
import.meta.hot?.accept();`;

it('a hot reload keeps the edits and doubles no row, and Save to source writes the literal', async (t) => {
  const app = await serveProject(t, { 'main.js': scene(0) });
  const page = await visit(await newProfile(), app.url.href);
  await launcher(page).click();
  await typeInto(field(page, 'x 2'), '7');
  await page.evaluate(() => (document.title = window.isSamePage = true));
  const more = `\ngui.add({ y: 1 }, 'y');`;
  app.write({ 'main.js': scene(0, more) });
  await field(page, 'y').waitFor();
  assert.deepEqual([await page.getByRole('spinbutton').count(), await page.title()], [3, '7']);
  await button(page, 'Save to source').click();
  await eventually(() => app.read('main.js'), scene(7, more));
  await button(page, 'Reset x 2').waitFor({ state: 'detached' });
  assert.deepEqual(await page.evaluate(() => [window.params.b.x, window.isSamePage]), [7, true]);
});

it('saves to the script of a page, as three.js’s examples are written', async (t) => {
  const html = (color) => `<!doctype html><link rel="icon" href="data:,">
    <script type="module">
      import { GUI } from 'three/addons/libs/lil-gui.module.min.js';
      const params = { sky: ${color} };
      new GUI().addColor( params, 'sky' );
    </script>`;
  const app = await serveProject(t, { 'index.html': html('0x102030') }, { options: { replace: true } });
  const page = await visit(await newProfile(), app.url.href);
  await launcher(page).click();
  await typeInto(page.getByRole('textbox', { name: 'sky' }), '#ff8800');
  await button(page, 'Save to source').click();
  await eventually(() => app.read('index.html'), html('0xff8800'));
});

it('Remote drives a controller, and saves it to source', async (t) => {
  const app = await serveProject(t, { 'main.js': scene(0) });
  const page = await visit(await newProfile(), app.url.href);
  await eventually(() => app.printed.join(), /Remote: /);
  const remote = await visit(await newProfile(), /Remote: (\S+)/.exec(app.printed.join('\n'))[1]);
  await typeInto(field(remote, 'x 2'), '7');
  await eventually(() => page.title(), '7');
  await button(remote, 'Save to source').click();
  await eventually(() => app.read('main.js'), scene(7));
});

for (const hasPlugin of [true, false]) {
  it(`a production build ${hasPlugin ? 'with' : 'without'} the plugin draws nothing, and still calls back`, async () => {
    const app = project({
      'main.js': scene(0, `\ngui.controllers[1].setValue(4); GUI.toggleHide(); gui.remember();`),
    });
    const plugins = hasPlugin ? [(await pluginFor('vite'))()] : [];
    await build('vite', app.folder, { mode: 'production', plugins });
    const page = await visit(await newProfile(), publishOutput(app));
    assert.deepEqual(
      [await page.title(), await page.locator('body > :not(script)').count(), page.warnings],
      ['4', 0, []],
    );
    assert.deepEqual(readdirSync(join(app.folder, 'out')), ['main.js']);
    const size = gzipSync(app.read('out/main.js')).length;
    assert.ok(size < 3500, `${size} bytes`);
  });
}

const levaApp = (from, speed) => `import { createElement, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { useControls } from '${from}';
function Scene() {
  const [{ speed }, set] = useControls(() => ({ speed: ${speed} }));
  useEffect(() => void Object.assign(window, { set }, (document.title = speed)));
}
createRoot(document.createElement('div')).render(createElement(Scene));`;

it('Vite’s dev server replaces leva, and saves its literal', async (t) => {
  const app = await serveProject(
    t,
    { 'main.js': levaApp('leva', 1) },
    { options: { replace: true }, cacheDir: '.vite' },
  );
  const page = await visit(await newProfile(), app.url.href);
  await launcher(page).click();
  await typeInto(field(page, 'speed'), '7');
  await eventually(() => page.title(), '7');
  await button(page, 'Save to source').click();
  await eventually(() => app.read('main.js'), levaApp('leva', 7));
  assert.equal(await page.locator('#leva__root').count(), 0);
});

it('in a production build the leva drop-in draws nothing, and set still works', async () => {
  const app = project({ 'main.js': levaApp('tweaklens/leva', 1) });
  await build('vite', app.folder, { mode: 'production', plugins: [(await pluginFor('vite'))()] });
  const page = await visit(await newProfile(), publishOutput(app));
  await eventually(() => page.title(), '1');
  await page.evaluate('set({ speed: 4 })');
  await eventually(() => page.title(), '4');
  assert.equal(await page.locator('body > :not(script)').count(), 0);
  assert.doesNotMatch(app.read('out/main.js'), /localStorage|tl-overlay|is not supported\. /);
});
