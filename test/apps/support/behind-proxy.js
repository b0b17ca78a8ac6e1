// A reverse proxy on this machine reaches the dev server over loopback, whoever is behind it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { it } from 'node:test';
import { eventually, INSECURE_HOST } from '../../support/browser.js';
import { send } from './servers.js';

/** What each makes of a request's headers. `local` is the dev server's own address. */
const PROXIES = {
  'passes everything on': () => ({}),
  'replaces Host': (local) => ({ host: local }),
  'replaces Host and tells the old one': (local, { host }) => ({ host: local, 'x-forwarded-host': host }),
  'replaces Host and Origin, and names the peer': (local) => ({
    host: local,
    origin: `http://${local}`,
    'x-forwarded-for': '192.0.2.1',
  }),
};

/** Returns the port of a proxy in front of the dev server, which lasts as long as the test. */
async function startProxy(t, port, change) {
  const proxy = createServer((asked, answer) => {
    const headers = { ...asked.headers, ...change(`127.0.0.1:${port}`, asked.headers) };
    const onward = { host: '127.0.0.1', port, path: asked.url, method: asked.method, headers, agent: false };
    asked.pipe(request(onward, (reply) => reply.pipe(answer.writeHead(reply.statusCode, reply.headers))));
  }).listen(0, '127.0.0.1');
  t.after(() => proxy.close());
  await once(proxy, 'listening');
  return proxy.address().port;
}

/** @param source The file that declares Card/Radius. */
export function guardsBehindProxy(app, source) {
  it('takes no peer behind a proxy for local, and lets it in once it is paired', async (t) => {
    await eventually(app.server.printed, /Remote: /);
    const link = new URL(/Remote: (\S+)/.exec(app.server.printed())[1]);
    const original = app.read(source);
    for (const [name, change] of Object.entries(PROXIES)) {
      const port = await startProxy(t, link.port, change);
      const [route, host] = [`http://127.0.0.1:${port}${link.pathname}`, `${INSECURE_HOST}:${port}`];
      const post = (action, body, more) =>
        send(route + action, {
          method: 'POST',
          headers: { 'content-type': 'application/json', host, origin: `http://${host}`, ...more },
          body: JSON.stringify(body),
        });
      const saved = await post('save', { values: { 'Card/Radius': 1 } });
      assert.equal(saved.status, 403, name);
      assert.match(saved.text, /not paired|another origin/, name);
      assert.doesNotMatch((await post('ticket', { role: 'device' })).text, /ticket/, name);
      // That one hides who is asking, so every page behind it counts as another origin's.
      if (name === 'replaces Host') continue;
      const paired = await send(`${route}pair${link.search}`, { headers: { host } });
      const cookie = paired.headers['set-cookie'][0].split(';')[0];
      assert.match((await post('ticket', { role: 'device' }, { cookie })).text, /ticket/, name);
    }
    assert.equal(app.read(source), original);
  });
}
