import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { button, typeInto } from '../support/app.js';
import { eventually, INSECURE_HOST } from '../support/browser.js';
import { notePaints, paintedValues, recordings } from '../support/painted-values.js';
import { guardsBehindProxy } from './support/behind-proxy.js';
import { field, openPage, openPanel, scenario, shows } from './support/scenario.js';
import { send, startServer } from './support/servers.js';

const ADDRESS = '--host 127.0.0.1 --port $PORT';
const BOTH = {
  serve: `node '${fileURLToPath(new URL('support/static-server.js', import.meta.url))}' dist`,
  output: ['dist'],
};
const rows = (page) => page.locator('[data-path]').evaluateAll((all) => all.map((row) => row.dataset.path));

/** Logs a line from the source's last line, and opens that from the Console. */
function opensTheCaller(app, source) {
  it("opens a logged line's caller at its line in the source", async (t) => {
    const before = app.read(source);
    t.after(() => app.write(source, before));
    app.write(source, `${before}console.info('From here');`);
    const page = await app.open();
    await openPanel(page);
    await page.getByRole('tab', { name: 'Console' }).click();
    await page
      .locator('.line', { hasText: 'From here' })
      .last()
      .getByRole('button', { name: `Open ${basename(source)}:${before.split('\n').length} in the editor` })
      .click();
    const place = new RegExp(`${source} ${before.split('\n').length}\\b`);
    await eventually(() => readFileSync(`${app.env.LAUNCH_EDITOR}.txt`, 'utf8'), place);
  });
}

function keepsTheOverlayOut(app) {
  it("compiles none of the overlay's elements with the app", async () => {
    const { text } = await send(`${app.server.origin}/main.js`);
    assert.deepEqual([text.includes('prebuilt-page.js'), text.includes('dist/components/')], [true, false]);
  });
}

/** Not under webpack's server, which by default keeps its scripts from other origins. */
function servesABackend(app) {
  it("gives a backend's page the overlay's window from the dev server", async (t) => {
    const script = `${app.server.origin}/main.js`;
    const html = `${app.read('index.html')}<script src="${script}"></script>`;
    const backend = createServer((_request, response) =>
      response.setHeader('content-type', 'text/html').end(html),
    );
    await once(backend.listen(0, '127.0.0.1'), 'listening');
    t.after(() => backend.close().closeAllConnections());
    const page = await openPage(`http://127.0.0.1:${backend.address().port}/`);
    await openPanel(page);
    await typeInto(field(page, 'Radius'), '20');
    await shows(page, '#radius', '20');
  });
}

/** @param leva Code that shows a control of leva's in #tint, for an app with React. */
function replacesPanels(app, { dev, config, source }, leva = '') {
  it('gives other panels’ imports the drop-ins, with the output written to disk', async (t) => {
    const before = app.read(source);
    const panels = `import GUI from 'lil-gui';
      const scene = { speed: 3 };
      new GUI().add(scene, 'speed').onChange((speed) => (document.title = speed));
      ${leva}`;
    app.write('src/panels.js', panels);
    app.write(source, `${before}import './panels.js';`);
    app.write(
      `disk.${config}`,
      `${app.read(config).replace('tweaklens()', 'tweaklens({ replace: true })').replace('export default', 'const config =')}
      export default { ...config, devServer: { devMiddleware: { writeToDisk: true } } };`,
    );
    // The usual server would fail at imports that only this one replaces.
    await app.server.stop();
    app.server = await startServer(app, `${dev} --config disk.${config}`);
    t.after(async () => {
      await app.server.stop();
      app.write(source, before);
      rmSync(join(app.folder, 'dist'), { recursive: true, force: true });
      app.server = await startServer(app, dev);
    });
    const page = await app.open();
    await openPanel(page);
    await typeInto(field(page, 'speed'), '7');
    await eventually(() => page.title(), '7');
    if (leva) {
      await typeInto(field(page, 'tint'), '5');
      await shows(page, '#tint', '5');
    }
    await button(page, 'Save to source').click();
    await eventually(
      () => app.read('src/panels.js'),
      panels.replace('speed: 3', 'speed: 7').replace('tint: 2', 'tint: 5'),
    );
    assert.match(app.read('dist/main.js'), /dist\/components\//);
  });
}

const LEVA = `import { useControls } from 'leva';
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  const Tint = () => createElement('p', { id: 'tint' }, useControls({ tint: 2 }).tint);
  createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(Tint));`;

const WEBPACK = `webpack serve --mode development --devtool eval-source-map ${ADDRESS} --allowed-hosts ${INSECURE_HOST}`;

scenario('webpack 5, with no devServer in its configuration', {
  ...BOTH,
  app: 'webpack',
  newNode: true,
  dev: WEBPACK,
  build: 'webpack --mode production',
  config: 'webpack.config.js',
  source: 'src/card.js',
  styles: 'src/shop.css',
  markup: 'index.html',
  more(app) {
    it('a hot update keeps the edit, drops what was deleted, and needs no reload', async (t) => {
      const before = app.read('src/card.js');
      t.after(() => app.write('src/card.js', before));
      const page = await app.open();
      await openPanel(page);
      await typeInto(field(page, 'Radius'), '20');
      app.write('src/card.js', `${before}setTimeout(() => tweak.int('Card/Late', 1));`);
      await eventually(() => rows(page), ['Card/Radius', 'Card/Shout', 'Card/Late']);
      app.write('src/card.js', before.replace(/^tweak\.action.*/m, ''));
      await eventually(() => rows(page), ['Card/Radius']);
      await shows(page, '#radius', '20');
      assert.deepEqual([page.loads, page.warnings], [1, []]);
    });

    it('shows an edited CSS variable from the first paint, and saves it, under style-loader', async () => {
      const before = app.read('src/shop.css');
      const page = await app.open();
      await openPanel(page);
      await button(page, 'CSS variables').click();
      await typeInto(field(page, '--gap'), '14');
      await eventually(() => recordings(page), 1);
      await notePaints(page, 'html', ['--gap']);
      await page.reload();
      await openPanel(page);
      // Until the app's script has run, the page has no styles at all.
      assert.deepEqual((await paintedValues(page)).filter(Boolean), ['14px']);
      await button(page, 'Save to source').click();
      await eventually(() => app.read('src/shop.css'), before.replace('8px', '14px'));
      await page.getByText('No changes').waitFor();
    });

    opensTheCaller(app, 'src/card.js');
    keepsTheOverlayOut(app);
    guardsBehindProxy(app, 'src/card.js');

    it('Remote and a page find each other again when the server restarts', async () => {
      const page = await app.open();
      const desk = await app.open(/Remote: http:\/\/[^/]+(\S+)/.exec(app.server.printed())[1]);
      await field(desk, 'Radius').waitFor();
      await app.server.stop();
      await desk.getByText('The dev server cannot be reached. Edits are kept').waitFor();
      const reloaded = desk.waitForEvent('load');
      app.server = await startServer(app, WEBPACK, app.server.port);
      await reloaded;
      await typeInto(field(desk, 'Radius'), '31');
      await shows(page, '#radius', '31');
    });

    replacesPanels(app, { dev: WEBPACK, config: 'webpack.config.js', source: 'src/card.js' });
  },
});

scenario('Rspack with React', {
  ...BOTH,
  app: 'rspack',
  dev: `rspack dev ${ADDRESS}`,
  build: 'rspack build',
  config: 'rspack.config.js',
  source: 'src/card.jsx',
  styles: 'src/card.module.css',
  more(app) {
    it("keeps the app's own middleware, and refuses a socket from another origin", async () => {
      assert.equal((await send(`${app.server.origin}/api`)).text, 'From the app');
      const headers = { connection: 'upgrade', upgrade: 'websocket', origin: 'http://other.test' };
      assert.equal((await send(`${app.server.origin}/__tweaklens/socket`, { headers })).status, 403);
    });

    opensTheCaller(app, 'src/card.jsx');
    keepsTheOverlayOut(app);
    servesABackend(app);
    guardsBehindProxy(app, 'src/card.jsx');
    replacesPanels(
      app,
      { dev: `rspack dev ${ADDRESS}`, config: 'rspack.config.js', source: 'src/card.jsx' },
      LEVA,
    );
  },
});
