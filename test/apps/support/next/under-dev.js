// What `next dev` has to do besides the scenario, with either bundler.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { button, typeInto } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';
import { withSourceOf } from '../marks.js';
import { field, openPanel, shows } from '../scenario.js';
import { send } from '../servers.js';

export const post = (app, action, body, { headers, localAddress } = {}) =>
  send(`${app.server.origin}/__tweaklens/${action}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: app.server.origin, ...headers },
    body: JSON.stringify(body),
    localAddress,
  });

/** The status that a request to open a socket gets. */
async function upgrade(app, origin, path = '/__tweaklens/socket') {
  const headers = { connection: 'Upgrade', upgrade: 'websocket', 'sec-websocket-version': 13, origin };
  const asked = request(app.server.origin + path, {
    headers: { ...headers, 'sec-websocket-key': btoa('sixteen letters.') },
  }).end();
  const [response] = await Promise.race([once(asked, 'upgrade'), once(asked, 'response')]);
  response.socket.destroy();
  return response.statusCode;
}

/** @param pages `other` is the first page of the router that the scenario did not use. */
export function underDev(app, { home, other, base = '' }) {
  it('has the overlay in the other router too, through navigation', async () => {
    const page = await app.open(other);
    await openPanel(page);
    await typeInto(field(page, 'Radius'), '21');
    await page.getByRole('link', { name: 'About' }).click();
    await page.getByRole('heading', { name: 'About' }).waitFor();
    await page.getByRole('link', { name: 'Home' }).click();
    await shows(page, '#radius', '21');
    assert.deepEqual([await page.locator('tl-overlay').count(), page.loads, page.warnings], [1, 1, []]);
  });

  it('saves to a server component', async (t) => {
    const original = app.read('app/page.jsx');
    t.after(() => app.write('app/page.jsx', original));
    const page = await app.open(base || '/');
    await shows(page, '#size', '32');
    // No hand could save before the page is hydrated, and new text would then not match the server's.
    await page.waitForFunction(() =>
      Object.keys(document.querySelector('#size')).join().includes('reactFiber'),
    );
    await post(app, 'save', { values: { 'Hero/Size': 40 }, defaults: { 'Hero/Size': 32 } });
    assert.equal(app.read('app/page.jsx'), original.replace("Size', 32", "Size', 40"));
    await shows(page, '#size', '40');
  });

  it("knows the source of a server component's element, of a library's and of a logged line", async (t) => {
    const [card, home] = ['components/card.jsx', 'app/page.jsx'].map(app.read);
    t.after(() => (app.write('components/card.jsx', card), app.write('app/page.jsx', home)));
    app.write(
      'components/card.jsx',
      `${withSourceOf(card)}globalThis.say = () => console.info('From here');`,
    );
    app.write(
      'app/page.jsx',
      `import Link from 'next/link';\n${home.replace('<Card />', '$&\n<Link href="/about">More</Link>')}`,
    );
    const page = await app.open(base || '/');
    const lineOf = (locator) => () =>
      locator
        .evaluate((element) => globalThis.sourceOf(element))
        .then(({ file, line }) => `${file}:${line}`, String);
    await eventually(lineOf(page.locator('#size')), 'app/page.jsx:10', 60_000);
    await eventually(lineOf(page.getByRole('link', { name: 'More' })), 'app/page.jsx:14', 60_000);
    await openPanel(page);
    await page.evaluate('say()');
    await page.getByRole('tab', { name: 'Console' }).click();
    await button(page, `card.jsx:${card.split('\n').length + 2}`).waitFor();
  });

  it('takes back what a replaced module declared and subscribed to, and opens a frame of its stack', async (t) => {
    const name = 'components/card.jsx';
    const original = app.read(name);
    t.after(() => app.write(name, original));
    const version = (number, more) =>
      original.replace(
        'export function Card() {',
        `tweak.int('Card/Gap', 1).subscribe((gap) => gap > 1 && (globalThis.heard ??= []).push(${number}));
        globalThis.made = { number: ${number}, stack: new Error().stack };
        ${more ? "tweak.int('Card/Outer', 1);" : ''}
        export function Card() { ${more ? "tweak.int('Card/Inner', 1);" : ''}`,
      );
    app.write(name, version(1, true));
    const page = await app.open(home);
    await openPanel(page);
    await field(page, 'Inner').waitFor();
    await field(page, 'Outer').waitFor();
    const { loads } = page;
    app.write(name, version(2, false));
    await field(page, 'Inner').waitFor({ state: 'detached' });
    await field(page, 'Outer').waitFor({ state: 'detached' });
    await typeInto(field(page, 'Gap'), '2');
    assert.deepEqual([await page.evaluate('heard'), page.loads], [[2], loads]);

    await post(app, 'open-frame', { frame: (await page.evaluate('made.stack')).split('\n')[1] });
    const line = version(2).split('globalThis.made')[0].split('\n').length;
    const opened = () => readFileSync(`${app.env.LAUNCH_EDITOR}.txt`, 'utf8').trim().split(' ').slice(0, 2);
    await eventually(opened, [join(app.folder, name), String(line)]);
  });

  it('refuses another origin on the socket', async () => {
    const origins = [app.server.origin, 'http://other.test', 'http://127.0.0.1:1', 'null'];
    assert.deepEqual(await Promise.all(origins.map((origin) => upgrade(app, origin))), [101, 403, 403, 403]);
  });

  // The server listens on loopback alone, and the requests come to it from this machine's other address.
  const card = Object.values(networkInterfaces())
    .flat()
    .find(({ family, internal }) => family === 'IPv4' && !internal);
  const skip = (!card || process.platform === 'win32') && 'it needs a second address that reaches loopback';
  it('takes no device on the network for local, whatever its headers say', { skip }, async () => {
    const original = app.read('components/card.jsx');
    const host = `localhost:${app.server.port}`;
    const forwarded = {
      'x-forwarded-for': '127.0.0.1',
      'x-forwarded-host': host,
      forwarded: 'for=127.0.0.1',
    };
    const local = { host, origin: `http://${host}` };
    for (const headers of [{}, local, { ...local, ...forwarded }]) {
      const from = { headers, localAddress: card.address };
      const saved = await post(app, 'save', { values: { 'Card/Radius': 1 } }, from);
      assert.deepEqual([saved.status, saved.text.split('.')[0]], [403, 'This device is not paired']);
      // With no ticket, a socket can neither drive a device nor pose as one.
      for (const role of ['device', 'remote'])
        assert.equal((await post(app, 'ticket', { role }, from)).text, '{}');
    }
    assert.equal(app.read('components/card.jsx'), original);
    assert.match((await post(app, 'ticket', { role: 'device' }, { headers: local })).text, /ticket/);
  });

  it('has Next.js serve a phone that opens the app by this machine’s address', { skip }, async () => {
    const origin = `http://${card.address}:${app.server.port}`;
    assert.equal(await upgrade(app, origin, `${base}/_next/hmr`), 101);
  });
}
