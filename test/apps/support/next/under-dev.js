// What `next dev` has to do besides the scenario, with either bundler.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { it } from 'node:test';
import { typeInto } from '../../../support/app.js';
import { field, openPanel, shows } from '../scenario.js';
import { send } from '../servers.js';

const post = (app, action, body, { headers } = {}) =>
  send(`${app.server.origin}/__tweaklens/${action}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: app.server.origin, ...headers },
    body: JSON.stringify(body),
  });

/** The status that a request to open our socket gets. */
async function upgrade(app, origin) {
  const headers = { connection: 'Upgrade', upgrade: 'websocket', 'sec-websocket-version': 13, origin };
  const asked = request(`${app.server.origin}/__tweaklens/socket`, {
    headers: { ...headers, 'sec-websocket-key': btoa('sixteen letters.') },
  }).end();
  const [response] = await Promise.race([once(asked, 'upgrade'), once(asked, 'response')]);
  response.socket.destroy();
  return response.statusCode;
}

/** @param pages `other` is the first page of the router that the scenario did not use. */
export function underDev(app, { other, base = '' }) {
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
    await post(app, 'save', { values: { 'Hero/Size': 40 }, defaults: { 'Hero/Size': 32 } });
    assert.equal(app.read('app/page.jsx'), original.replace("Size', 32", "Size', 40"));
    await shows(page, '#size', '40');
  });

  it('refuses another origin on the socket', async () => {
    const origins = [app.server.origin, 'http://other.test', 'http://127.0.0.1:1', 'null'];
    assert.deepEqual(await Promise.all(origins.map((origin) => upgrade(app, origin))), [101, 403, 403, 403]);
  });
}
