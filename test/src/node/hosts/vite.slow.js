// Vite when it is not the only server: in middleware mode, behind a proxy, and beside a backend.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { it } from 'node:test';
import * as vite from 'vite';
import { button, launcher, typeInto } from '../../../support/app.js';
import { eventually, INSECURE_HOST, newProfile, serve, visit } from '../../../support/browser.js';
import { IMPORT, INDEX, serveProject } from '../../../support/dev-server.js';
import { pluginFor, project } from '../../../support/project.js';

const source = (gap) => `${IMPORT} tweak.int('Gap', ${gap});`;
const gap = (page) => page.getByRole('spinbutton', { name: 'Gap', exact: true });
const remoteLink = async (printed) => {
  await eventually(() => printed.join(), /Remote: /);
  return new URL(/Remote: (\S+)/.exec(printed.join())[1]);
};

async function listen(t, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return server.address().port;
}

/** Sets Gap in the panel, presses Save to source, and waits for the panel to say `outcome`. */
async function save(context, url, value, outcome = 'Wrote 1 value') {
  const page = await visit(context, url);
  await launcher(page).click();
  await typeInto(gap(page), String(value));
  await button(page, 'Save to source').click();
  await page.getByText(outcome).waitFor();
  return page;
}

for (const isTold of [true, false]) {
  it(`in middleware mode under a base, ${isTold ? 'told' : 'not told'} of the server, saving and Remote work`, async (t) => {
    const app = project({ 'index.html': INDEX, 'main.js': source(1) });
    const printed = [];
    const [parent, sockets] = [createServer(), createServer()];
    const socketPort = await listen(t, sockets);
    await once(sockets.close(), 'close');
    const server = await vite.createServer({
      root: app.folder,
      configFile: false,
      base: '/shop/',
      cacheDir: join(app.folder, '../.vite'),
      customLogger: { ...vite.createLogger('error'), info: (message) => printed.push(message) },
      plugins: [(await pluginFor('vite'))()],
      server: {
        middlewareMode: true,
        ws: isTold ? { server: parent } : { host: '127.0.0.1', port: socketPort },
      },
    });
    t.after(() => server.close());
    parent.on('request', (asked, response) =>
      asked.url.startsWith('/shop/') ? server.middlewares(asked, response) : response.writeHead(404).end(),
    );
    const home = `http://127.0.0.1:${await listen(t, parent)}/shop/`;
    if (isTold) await remoteLink(printed);

    const page = await save(await newProfile(), home, 2);
    assert.equal(app.read('main.js'), source(2));
    const link = await remoteLink(printed);
    assert.equal(link.origin + link.pathname, `${home}__tweaklens/`);
    const desk = await visit(await newProfile(), link.href);
    await typeInto(gap(desk), '3');
    await eventually(() => gap(page).inputValue(), '3');
    assert.deepEqual([page.warnings, desk.warnings], [[], []]);
  });
}

/** A server of pages that load the app from Vite, by the name that they were reached by. */
async function backendFor({ url }) {
  const script = `for (const path of ['@vite/client', 'main.js']) await import(\`//\${location.hostname}:${url.port}/\${path}\`)`;
  return serve(() => ({ body: `<!doctype html><script type="module">${script}</script>` }));
}

const statusFrom = async (app, origin, headers) =>
  (await app.send('/__tweaklens/save', { body: { values: {} }, headers: { origin, ...headers } })).status;

it('the backend whose page ran the app first may save, and a phone on it once it is paired; no other origin may', async (t) => {
  const app = await serveProject(
    t,
    { 'main.js': source(1) },
    { server: { cors: true, allowedHosts: [INSECURE_HOST] } },
  );
  const [backend, other] = [await backendFor(app), await backendFor(app)];
  assert.equal(await statusFrom(app, backend), 403);
  assert.deepEqual((await save(await newProfile(), backend, 2)).warnings, []);
  assert.ok(app.printed.join().includes(`pages come from ${backend}`));
  await save(await newProfile(), other, 3, `Name ${other} in Vite's server.cors.origin`);
  const { port } = new URL(backend);
  for (const origin of [other, `http://other.test:${port}`, `https://127.0.0.1:${port}`, 'null'])
    assert.equal(await statusFrom(app, origin), 403, origin);

  const [phone, onNetwork] = [await newProfile(), `http://${INSECURE_HOST}:${port}/`];
  await (await save(phone, onNetwork, 4, 'This device is not paired')).close();
  assert.equal(app.read('main.js'), source(2));
  const { search } = await remoteLink(app.printed);
  const paired = await visit(phone, `http://${INSECURE_HOST}:${app.url.port}/__tweaklens/pair${search}`);
  assert.equal(paired.url(), onNetwork);
  await paired.close();
  await save(phone, onNetwork, 5);
  assert.equal(app.read('main.js'), source(5));

  const [{ name, value }] = await phone.cookies();
  const headers = { origin: backend, cookie: `${name}=${value}` };
  const { text } = await app.send('/__tweaklens/ticket', { body: { role: 'remote' }, headers });
  assert.equal(text, '{}', 'only the remote page may drive devices');
});

it('once Vite has served the page itself, only an origin that server.cors names in full may save', async (t) => {
  const cors = { origin: ['http://shop.test', /127\.0\.0\.1/] };
  const app = await serveProject(t, { 'main.js': source(1) }, { server: { cors } });
  await launcher(await visit(await newProfile(), app.url.href)).waitFor();
  await save(await newProfile(), await backendFor(app), 2, 'does not know this page');
  assert.equal(await statusFrom(app, 'http://shop.test', { 'sec-fetch-site': 'cross-site' }), 200);
  assert.equal(await statusFrom(app, 'http://shop.test'), 403, 'a proxy has replaced the Host');
  assert.equal((await app.send('/__tweaklens//', { method: 'GET' })).status, 404);
});

it('a device behind a proxy does not pass as local, whether the proxy keeps the Host or replaces it', async (t) => {
  const app = await serveProject(t, { 'main.js': source(1) }, { server: { allowedHosts: [INSECURE_HOST] } });
  const forwarded = ({ host }) => ({ host: app.url.host, 'x-forwarded-host': host });
  for (const [change, outcome] of [
    [() => ({ host: app.url.host }), 'comes from another origin'],
    [forwarded, 'is not paired'],
    [() => ({}), 'is not paired'],
  ]) {
    const proxy = createServer((asked, response) => {
      const headers = { ...asked.headers, ...change(asked.headers) };
      const answered = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      asked.pipe(
        request(app.url, { path: asked.url, method: asked.method, headers }, answered).on('error', () =>
          response.destroy(),
        ),
      );
    });
    await save(await newProfile(), `http://${INSECURE_HOST}:${await listen(t, proxy)}/`, 2, outcome);
  }
  assert.equal(app.read('main.js'), source(1));
});
