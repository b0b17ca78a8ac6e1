// The same app runs without us, before the recorder has loaded, and with it. It must see the same each time.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually } from '../../../../support/browser.js';
import { arrived } from './api.js';
import { holdRecorder, openNetworkApp, recorded } from './page.js';

const play = (page, run) => page.evaluate((name) => window.play(name), run);
const hasClosed = (run) => arrived.find(({ url }) => url === `/endless?${run}`).isClosed;

const LISTED = [
  'fetch GET /items 200 {"items":',
  'fetch GET /zipped 200 ééééééééé',
  'fetch GET /missing 404 {"error":',
  'fetch GET /refused Failed',
  'fetch GET /never Aborted',
  'fetch GET /endless 200 [1,',
  'fetch PUT /echo 200 mine {"method"',
  'fetch POST /echo 200 a=1 {"method"',
  'xhr GET /moved 200 {"items":',
  'xhr GET /refused Failed',
  'beacon POST /echo bye',
  'eventsource GET /events 200 one,two',
];

async function assertListed(page, more) {
  const missing = async () => {
    const all = await recorded(page);
    return [...LISTED, ...more].filter((one) => !all.some((line) => line.startsWith(one)));
  };
  await eventually(missing, []);
}

it('the app sees the same of streams, aborts, uploads, redirects, errors and sockets', async () => {
  const plain = await play(await openNetworkApp({ mounts: false }), 'plain');
  assert.equal(plain.endless[0], '[1,');

  const page = await openNetworkApp();
  const release = await holdRecorder(page);
  assert.deepEqual(await play(page, 'early'), plain);
  release();
  await assertListed(page, ['websocket GET /']);
  await eventually(() => hasClosed('early'));

  await page.evaluate(() => globalThis[Symbol.for('tweaklens.requests.v1')].clear());
  assert.deepEqual(await play(page, 'recorded'), plain);
  await eventually(() => hasClosed('recorded'));
  await assertListed(page, ['xhr GET /never Timed out', 'xhr GET /never Aborted', 'websocket GET / 101']);
});

it('an XHR that waits for the rules can be aborted, or opened again', async () => {
  const seen = async (isHeld) => {
    const page = await openNetworkApp({ mounts: isHeld });
    const release = await holdRecorder(page);
    await page.evaluate(() => void window.tweakStore.apply({ 'Network rules/GET ∕other': 'fail' }));
    await page.evaluate(() => {
      const send = (xhr, path) => (xhr.open('GET', window.API + path), xhr.send());
      window.events = [[], [], []];
      const [aborted, reopened, both] = window.events.map((events) => {
        const xhr = new XMLHttpRequest();
        for (const type of ['abort', 'load', 'error'])
          xhr[`on${type}`] = () => events.push(`${type} ${xhr.status}`);
        send(xhr, '/missing');
        return xhr;
      });
      aborted.abort();
      send(reopened, '/items');
      both.abort();
      send(both, '/items');
    });
    release();
    await page.waitForFunction(() => window.events.every((events, at) => events.length >= [1, 1, 2][at]));
    return page.evaluate(() => window.events);
  };
  const plain = await seen(false);
  assert.deepEqual(plain, [['abort 0'], ['load 200'], ['abort 0', 'load 200']]);
  assert.deepEqual(await seen(true), plain);
});

const WRAPS = `window.wrapped = []; window.wrap = (name) => {
  const inner = fetch;
  return (window.fetch = function (...args) { wrapped.push(name); return inner.apply(this, args); });
};`;

it('beside other wrappers a request is listed once, and removing ours leaves theirs', async () => {
  const page = await openNetworkApp({ before: `${WRAPS} wrap('before');`, mounts: false });
  await page.evaluate(async () => {
    await (await fetch(`${window.API}/missing`)).text();
    window.overlay = window.mountOverlay();
    window.theirs = window.wrap('after');
    await (await fetch(`${window.API}/items`)).text();
  });
  await eventually(() => recorded(page), ['fetch GET /missing 404', 'fetch GET /items 200 {"items":']);
  const after = await page.evaluate(async () => {
    window.overlay.destroy();
    window.wrapped.length = 0;
    return [(await fetch(`${window.API}/items`)).status, window.wrapped, fetch === window.theirs];
  });
  assert.deepEqual(after, [200, ['after', 'before'], true]);
  assert.deepEqual(await recorded(page), []);
});

it('console: false and destroy() leave no hook, and a page with no request loads no recorder', async () => {
  const page = await openNetworkApp({ mounts: false });
  const outcome = await page.evaluate(async () => {
    const owners = [XMLHttpRequest, WebSocket, Navigator, Response].map(({ prototype }) => prototype);
    const parts = () => [
      ...[fetch, WebSocket, EventSource, EventSource.prototype.addEventListener, navigator.onLine],
      ...owners.flatMap((owner) =>
        Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value, get }) => value ?? get),
      ),
    ];
    const native = parts();
    const hooked = () => parts().filter((part, at) => part !== native[at]).length > 0;
    const state =
      globalThis[Symbol.for('tweaklens.log.v1')] ??
      (window.mountOverlay().destroy(), globalThis[Symbol.for('tweaklens.log.v1')]);
    const seen = [
      hooked(),
      performance.getEntriesByType('resource').some(({ name }) => name.includes('recorder')),
    ];
    for (const end of [(overlay) => overlay.destroy(), () => window.mountOverlay({ console: false })]) {
      const overlay = window.mountOverlay();
      window.tweakStore.apply({ 'Network rules/Offline': true });
      await state.want();
      seen.push(hooked(), navigator.onLine);
      end(overlay);
      seen.push(hooked(), (await fetch(`${window.API}/items`)).status);
    }
    return seen;
  });
  assert.deepEqual(outcome, [false, false, true, false, false, 200, true, false, false, 200]);
});
