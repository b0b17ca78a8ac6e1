import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, createServer, request as httpRequest } from 'node:http';
import { connect, createServer as createHttp2Server } from 'node:http2';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { hold } from '../../../../src/core/hold.js';
import { flag, jsonProvider, setProviders } from '../../../../src/entries/flags/index.js';
import { withTweaks } from '../../../../src/entries/testing/index.js';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { cookieNames, readPairs, writePairs } from '../../../../src/link/server/cookies.js';
import { enterEarlyRequests } from '../../../../src/node/hosts/next/early-requests.js';
import { asCaching, scopeRequests } from '../../../../src/node/server/values/request-scope.js';
import { projectName, VisitLog } from '../../../../src/node/server/values/visit-log.js';

const early = tweak.int('Early/Size', 1);
const [ANN, BOB] = ['a'.repeat(22), 'b'.repeat(22)];
let projects = 0;

/** A server on loopback that answers with what `handle` returns, as JSON. */
async function serve(t, handle, create = createServer) {
  const root = `/project-${++projects}`;
  const names = cookieNames(projectName(root));
  const warnings = [];
  const log = new VisitLog(root, { socket: { on() {}, clients: [] }, warn: (text) => warnings.push(text) });
  const server = create(async (request, response) => {
    const answer = await handle(request, response);
    if (!response.writableEnded) response.end(JSON.stringify(answer ?? null));
  }).listen(0, '127.0.0.1');
  const stop = scopeRequests({ root, server, rendersPages: true });
  const agent = new Agent({ keepAlive: true, maxSockets: 8 });
  t.after(() => (stop(), log.close(), agent.destroy(), server.close()));
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const cookieFor = (edits, browser = ANN) =>
    `${names.browser}=${browser}; ${names.lasting}=${writePairs(Object.entries(edits))}`;
  const send = async (headers, { path = '/', body } = {}) => {
    const asking = httpRequest(origin + path, { agent, headers, method: body ? 'POST' : 'GET' });
    // The body comes apart from the headers, as a large one does.
    if (body) await (asking.flushHeaders(), sleep(20));
    const [response] = await once(asking.end(body), 'response');
    return { headers: response.headers, answer: JSON.parse(Buffer.concat(await response.toArray())) };
  };
  const get = async (edits, browser, more) =>
    (await send({ cookie: cookieFor(edits, browser) }, more)).answer;
  const ask = (cookie, isPaired = true) =>
    log.answer({ headers: { cookie }, rawHeaders: ['cookie', cookie] }, undefined, isPaired);
  const usesOf = (browser, isPaired) =>
    ask(`${names.browser}=${browser}`, isPaired).visits.flatMap(({ uses }) => uses);
  return { origin, names, warnings, cookieFor, send, get, ask, usesOf };
}

describe('a value read during a request', () => {
  it('has the edits of that request alone, among concurrent ones on kept-alive sockets', async (t) => {
    const shadow = tweak.shadow('Many/Shadow', { blur: 4 });
    const { get } = await serve(t, async ({ url }) => {
      const size = tweak.int('Many/Size', -1, { unit: 'px' });
      const isNew = flag.bool('Many/New', false, { reload: true });
      await sleep(Number(url.slice(1)) % 7);
      return [size.css, isNew.value, isNew.source, shadow.value.blur, early.value, hold(size).value];
    });
    await setProviders([]);
    const edits = (n) => ({ 'Many/Size': n, 'Many/New': true, 'Many/Shadow/Blur': n, 'Early/Size': n });
    const numbers = [...Array(60).keys()];
    assert.deepEqual(
      await Promise.all(numbers.map((n) => get(n % 3 ? edits(n) : {}, ANN, { path: `/${n}` }))),
      numbers.map((n) => (n % 3 ? [`${n}px`, true, 'edit', n, n, n] : ['-1px', false, 'default', 4, 1, -1])),
    );
    assert.deepEqual([early.value, tweakStore.changes()], [1, {}]);
  });

  it('has them in the events of a body, and over HTTP/2', async (t) => {
    const read = (request) =>
      new Promise((resolve) => request.resume().on('end', () => resolve(early.value)));
    assert.equal(await (await serve(t, read)).get({ 'Early/Size': 5 }, ANN, { body: 'form' }), 5);

    const { origin, cookieFor } = await serve(t, read, createHttp2Server);
    const session = connect(origin);
    const over = async (edits) => String(await session.request({ cookie: cookieFor(edits) }).toArray());
    assert.deepEqual(await Promise.all([over({ 'Early/Size': 6 }), over({})]), ['6', '1']);
    session.close();
  });

  it('keeps the default that its own request declared, and shows no other browser that', async (t) => {
    const both = {};
    both.promise = new Promise((resolve) => (both.resolve = resolve));
    let arrived = 0;
    const { get, usesOf } = await serve(t, async ({ url }) => {
      const greeting = tweak.string('Own/Greeting', url);
      if (++arrived === 2) both.resolve();
      await both.promise;
      return greeting.value;
    });
    const answers = await Promise.all([get({}, ANN, { path: '/ann' }), get({}, BOB, { path: '/bob' })]);
    assert.deepEqual(answers, ['/ann', '/bob']);
    assert.deepEqual(
      [ANN, BOB].map((browser) => usesOf(browser)[0].entry.cell.default),
      answers,
    );
  });

  it('is process-wide once the response has ended, under a test, and where the request has no edit', async (t) => {
    const size = tweak.int('Wide/Size', 1);
    let later;
    const { get } = await serve(t, (_, response) => {
      later = once(response, 'close').then(() => size.value);
      return [size.value, withTweaks({ 'Wide/Size': 3 }, () => size.value)];
    });
    assert.deepEqual([await get({ 'Wide/Size': 2 }), await later], [[2, 3], 1]);
    size.set(9);
    assert.deepEqual(
      [await get({}), await get({ 'Wide/Size': 2 })],
      [
        [9, 3],
        [2, 3],
      ],
    );
  });

  it('is checked against its declaration, whatever the cookie holds', async (t) => {
    const { get, send, names, warnings } = await serve(t, () => [
      tweak.int('Bad/Size', 1, { max: 10 }).value,
      tweak.option('Bad/Mode', 'a', { options: ['a', 'b'] }).value,
      tweak.string('Bad/Text', '').value,
    ]);
    const text = 'é; 名前="😀"\n';
    assert.deepEqual(await get({ 'Bad/Size': '99', 'Bad/Mode': 'c', 'Bad/Text': text }), [10, 'a', text]);
    const encoded = [
      '{}',
      '[1,null]',
      '[["Bad/Size",{}],["Bad/Text",[]],["__proto__",1]]',
      '[["Bad/Size",1e999]]',
    ];
    for (const value of ['%', '=', 'e', ...encoded.map((json) => Buffer.from(json).toString('base64url'))])
      assert.deepEqual((await send({ cookie: `${names.lasting}=${value}` })).answer, [1, 'a', ''], value);
    assert.deepEqual(await get({ 'Bad/Size': 2, 'Bad/Text': 'x'.repeat(3000) }), [1, 'a', '']);
    await get({});
    assert.deepEqual(warnings, [
      'tweaklens: a request carried over 3000 bytes of edits, and got the defaults.',
    ]);
  });

  it('has nothing of another project on the same host', async (t) => {
    const [shop, blog] = [await serve(t, () => early.value), await serve(t, () => early.value)];
    const cookie = shop.cookieFor({ 'Early/Size': 7 });
    assert.deepEqual([(await shop.send({ cookie })).answer, (await blog.send({ cookie })).answer], [7, 1]);
  });

  it('has them if Next.js held the request from before it read its config', async (t) => {
    const server = createServer().listen(0, '127.0.0.1');
    t.after(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const cookie = `${cookieNames(projectName('/early')).lasting}=${writePairs([['Early/Size', 8]])}`;
    httpRequest({ host: '127.0.0.1', port: server.address().port, headers: { cookie } })
      .on('error', () => {})
      .end();
    const [, response] = await once(server, 'request');
    t.after(scopeRequests({ root: '/early', server, rendersPages: true }));
    enterEarlyRequests();
    const goOn = async () => (await sleep(0), response.on('error', () => {}), await sleep(0), early.value);
    assert.equal(await goOn(), 8);
  });

  it('opens the cookie of the first version', () => {
    const sample = readFileSync(new URL('../../../formats/cookie-v1.txt', import.meta.url), 'utf8').trim();
    assert.deepEqual(readPairs(sample), [
      ['Card/Radius', 20],
      ['Card/Title', 'Café?'],
      ['Promo/New', true],
    ]);
  });
});

describe('a value that would be kept', () => {
  it('is the default at the top of a module, and the row and the terminal say so', async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'tweaklens-modules-'));
    t.after(() => rmSync(folder, { recursive: true }));
    globalThis.readSize = () => tweak.int('Kept/Size', 1).value;
    writeFileSync(join(folder, 'a.mjs'), 'export default readSize();');
    writeFileSync(join(folder, 'b.mjs'), 'await new Promise(setImmediate); export default readSize();');
    writeFileSync(join(folder, 'c.cjs'), 'module.exports = readSize();');
    const load = async (name) => (await import(pathToFileURL(join(folder, name)))).default;
    const { get, usesOf, warnings } = await serve(t, async () => [
      globalThis.readSize(),
      await load('a.mjs'),
      await load('b.mjs'),
      createRequire(import.meta.url)(join(folder, 'c.cjs')),
    ]);
    assert.deepEqual(await get({ 'Kept/Size': 2 }), [2, 1, 1, 1]);
    assert.equal(usesOf(ANN)[0].keptBy, 'module');
    assert.match(
      warnings.join(),
      /^tweaklens: Kept\/Size has its default on the server, as it is read while its module loads/,
    );
  });

  it('is the default inside a cache, and the edit outside it', async (t) => {
    const cached = asCaching(async () => (await sleep(1), early.value));
    const { get, usesOf } = await serve(t, async () => [await cached(), early.value]);
    assert.deepEqual(await get({ 'Early/Size': 2 }), [1, 2]);
    assert.equal(usesOf(ANN)[0].keptBy, 'cache');
  });

  it('never reaches a listener that outlasts the request', async (t) => {
    const config = {};
    tweak.int('Bound/Size', 1).bind(config, 'size');
    const { get } = await serve(t, async () => (tweak.int('Bound/Size', 1, { hint: 'New' }), sleep(1)));
    await get({ 'Bound/Size': 2 });
    assert.deepEqual(config, { size: 1 });
  });
});

describe('what a browser is told', () => {
  it('is what its own requests declared, with no action, and providers only if it is paired', async (t) => {
    await setProviders([jsonProvider({ 'Told/Key': 'secret' })]);
    t.after(() => setProviders([]));
    const { get, usesOf } = await serve(t, ({ url }) => {
      tweak.action('Told/Run', () => {});
      return url === '/admin' ? tweak.int('Told/Admin', 1).value : flag.string('Told/Key', '').value.length;
    });
    await get({}, ANN, { path: '/admin' });
    await get({}, BOB);
    const paths = (browser) => usesOf(browser).map(({ entry }) => entry.path);
    assert.deepEqual([paths(ANN), paths(BOB), paths('')], [['Told/Admin'], ['Told/Key'], []]);
    assert.match(JSON.stringify(usesOf(BOB, true)), /secret/);
    assert.doesNotMatch(JSON.stringify(usesOf(BOB, false)), /secret/);
  });

  it('has nothing of a page whose newest load declared nothing', async (t) => {
    const { send, cookieFor, usesOf } = await serve(t, ({ url }) => url === '/?old' && early.value);
    const headers = { cookie: cookieFor({}), 'upgrade-insecure-requests': '1' };
    await send(headers, { path: '/?old' });
    assert.equal(usesOf(ANN).length, 1);
    await send(headers, { path: '/?new' });
    assert.deepEqual(usesOf(ANN), []);
  });

  it('finds a new browser by a cookie that leaves the app’s own cookies as they are', async (t) => {
    const ways = {
      '/set': (response) => response.setHeader('set-cookie', ['a=1', 'b=2']),
      '/object': (response) => response.writeHead(200, { 'Set-Cookie': ['a=1', 'b=2'] }),
      '/list': (response) => response.writeHead(200, 'OK', ['set-cookie', 'a=1', 'set-cookie', 'b=2']),
    };
    const { send, ask } = await serve(t, ({ url }, response) => {
      if (url !== '/asset') ways[url](response, early.value);
    });
    for (const path of Object.keys(ways)) {
      const [a, b, ours] = (await send({}, { path })).headers['set-cookie'];
      assert.deepEqual([a, b, ask(ours).visits.length], ['a=1', 'b=2', 1]);
    }
    assert.equal((await send({}, { path: '/asset' })).headers['set-cookie'], undefined);
  });

  it('gives less room for edits as the other cookies grow', async (t) => {
    const { ask } = await serve(t, () => {});
    const roomBeside = (bytes) => ask(`session=${'x'.repeat(bytes)}`).room;
    assert.deepEqual([100, 11_272, 15_000].map(roomBeside), [3000, 1000, 0]);
  });
});
