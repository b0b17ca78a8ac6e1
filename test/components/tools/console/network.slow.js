import assert from 'node:assert/strict';
import { text as textOf } from 'node:stream/consumers';
import { it } from 'node:test';
import { API, arrived } from '../../../src/tools/console/network/api.js';
import { assertHar } from '../../../src/tools/console/network/har-schema.js';
import {
  holdRecorder,
  openNetworkApp,
  recorded,
  showNetwork,
} from '../../../src/tools/console/network/page.js';
import { LOCAL_STORAGE } from '../../../formats/network-rules-v1.js';
import { axeViolations, button, changes, clipboard, launcher } from '../../../support/app.js';
import { eventually, newProfile, PHONE, visit } from '../../../support/browser.js';

const AXIOS = `import axios from 'axios';
  window.both = (path, config) => Promise.all(['xhr', 'fetch'].map((adapter) =>
    axios.get(API + path, { adapter, ...config }).then(({ status, data }) => [status, data], (error) => error.response ? [error.status, error.response.data] : error.code)));`;

const rows = (page) => page.getByRole('list', { name: 'Requests' }).getByRole('button');
const row = (page, text) => rows(page).filter({ hasText: text });
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const both = (page, path, config) => page.evaluate((args) => window.both(...args), [path, config]);
const HERE = API.replaceAll('/', '∕');

async function exported(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export HAR').click()]);
  return textOf(await download.createReadStream());
}

it('requests are listed, filtered, opened, copied and exported, with credentials hidden until asked for', async () => {
  const page = await openNetworkApp({
    body: `<input type="password" aria-label="Word" value="hunter2!"><img alt="" src="${API}/dot.svg">`,
  });
  await showNetwork(page);
  await page.evaluate(async (api) => {
    const headers = { authorization: 'Basic header-secret', 'content-type': 'application/json' };
    await (
      await fetch(`${api}/login?lang=en&token=query-secret`, {
        method: 'POST',
        headers,
        body: '{"user":"<b>ada</b>","word":"hunter2!"}',
      })
    ).json();
    await fetch(`${api}/missing?a[]={1}`);
    await (await fetch(`${api}/big`)).text();
    const socket = new WebSocket(`${api.replace('http', 'ws')}/chat`);
    socket.onopen = () => socket.send('{"token":"socket-secret"}');
  }, API);
  await row(page, '3 messages').waitFor();
  assert.match(await row(page, '/dot.svg').innerText(), /image · \d+ B/);
  assert.deepEqual(await axeViolations(page), []);

  await button(page, 'Only failed').click();
  await eventually(() => rows(page).count(), 1);
  await row(page, '404').click();
  await page.getByRole('treeitem', { name: /No such thing/ }).waitFor();
  await page.keyboard.press('Escape');
  await eventually(() => row(page, '404').evaluate((one) => one.matches(':focus')));
  await button(page, 'Only failed').click();
  await row(page, '/big').click();
  await page.getByText('Only the first 250,000 characters were kept.').waitFor();
  await button(page, 'Back to the requests').click();
  await page.getByRole('combobox', { name: 'Type' }).selectOption('Sockets');
  await eventually(() => rows(page).count(), 1);
  await rows(page).click();
  await page.getByText('welcome').waitFor();
  await button(page, 'Back to the requests').click();
  await page.getByRole('combobox', { name: 'Type' }).selectOption('All');

  await row(page, '/login').waitFor();
  const har = await exported(page);
  assertHar(JSON.parse(har));
  assert.doesNotMatch(har, /-secret|hunter2/);
  assert.match(har, /lang=en&token=HIDDEN/);

  await page.getByRole('searchbox').fill('post LOGIN');
  await eventually(() => rows(page).count(), 1);
  await rows(page).click();
  await page.getByRole('treeitem', { name: /reply-secret/ }).waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await choose(page, 'Request');
  await page.getByText('lang: en').waitFor();
  await page.getByRole('treeitem', { name: /<b>ada<\/b>/ }).waitFor();
  await choose(page, 'Headers');
  await page.getByText('authorization: Basic header-secret').waitFor();
  await button(page, 'Copy as cURL').click();
  await eventually(() => clipboard(page), /'authorization: HIDDEN'.*"word":"HIDDEN"/s);
  await page.getByRole('checkbox', { name: 'Credentials' }).check();
  await button(page, 'Copy as cURL').click();
  await eventually(() => clipboard(page), /query-secret.*header-secret.*hunter2!/s);
  await button(page, 'Back to the requests').click();
  await button(page, 'Clear requests').click();
  await page.getByText('No request has been made.').waitFor();
});

it('on a small phone the sheet grows to show five requests, unless the user has sized it', async () => {
  const page = await openNetworkApp({ profile: { ...PHONE, viewport: { width: 360, height: 660 } } });
  await page.evaluate(() => fetch(`${window.API}/items`).then((reply) => reply.text()));
  await showNetwork(page);
  const heightOf = async (locator) => Math.round((await locator.boundingBox()).height);
  const sheet = () => heightOf(page.getByRole('dialog', { name: 'Tweaklens' }));
  const rowHeight = await heightOf(page.getByRole('list', { name: 'Requests' }).getByRole('listitem').last());
  assert.ok((await heightOf(page.getByRole('list', { name: 'Requests' }))) >= 5 * rowHeight);
  await choose(page, 'Log');
  await eventually(sheet, 356);
  await button(page, 'Move window').press('ArrowDown');
  await eventually(sheet, 346);
  await showNetwork(page);
  assert.equal(await sheet(), 346);
});

it('a rule made on a phone answers, fails and delays axios, also first thing after a reload', async () => {
  const page = await openNetworkApp({
    profile: PHONE,
    script: `${AXIOS} if (location.hash) window.first = both('/items?first');`,
  });
  await both(page, '/items?page=1');
  await showNetwork(page);
  await row(page, '/items').first().tap();
  await button(page, 'Make a rule').tap();
  await choose(page, 'Answer');
  assert.match(await field(page, 'Body').inputValue(), /"name": "Scarf"/);
  assert.deepEqual(await axeViolations(page), []);
  await field(page, 'Body').fill('{\n "items": [] }');
  await field(page, 'Status').fill('99');
  await button(page, 'Save rule').tap();
  await page.getByText('The status is a number from 200 to 599.').waitFor();
  await field(page, 'Status').fill('503');
  await button(page, 'Save rule').tap();
  assert.deepEqual(await changes(page), {
    [`Network rules/GET ${HERE}∕items`]: 'answer 503 application/json {"items":[]}',
  });
  const answered = [0, 1].map(() => [503, { items: [] }]);
  assert.deepEqual(await both(page, '/items?page=2'), answered);
  await eventually(() => row(page, 'Answered by a rule').count(), 2);

  const release = await holdRecorder(page);
  await page.evaluate(() => (location.hash = 'first'));
  await page.reload();
  await page.waitForFunction(() => !!window.first);
  release();
  assert.deepEqual(await page.evaluate(() => window.first), answered);
  assert.equal(arrived.filter(({ url }) => /first|page=2/.test(url)).length, 0);
  await eventually(() => launcher(page).textContent(), '1');

  await showNetwork(page);
  const change = async (from, to) => {
    await page.getByRole('list', { name: 'Rules' }).getByRole('button', { name: from }).tap();
    await choose(page, to);
  };
  await change(/^Answers 503/, 'Fail');
  await field(page, 'Address').fill(`${API}/it*`);
  await button(page, 'Save rule').tap();
  assert.deepEqual(await both(page, '/items'), ['ERR_NETWORK', 'ERR_NETWORK']);
  assert.equal((await both(page, '/login'))[0][0], 200);

  await change(/^Fails/, 'Delay');
  await field(page, 'Milliseconds').fill('300');
  await button(page, 'Save rule').tap();
  const [time, replies] = await page.evaluate(async () => {
    const start = performance.now();
    const controller = new AbortController();
    const asked = [{}, { timeout: 50 }, { signal: controller.signal }].map((config) =>
      window.both('/items', config),
    );
    setTimeout(() => controller.abort(), 20);
    const all = await Promise.all(asked);
    return [performance.now() - start, all.flat().map((one) => (Array.isArray(one) ? one[0] : one))];
  });
  assert.ok(time >= 299);
  assert.deepEqual(replies, [200, 200, 'ECONNABORTED', 'ETIMEDOUT', 'ERR_CANCELED', 'ERR_CANCELED']);
  await page.getByRole('button', { name: /^Remove the rule/ }).tap();
  assert.deepEqual(await changes(page), {});
});

it('an XHR that a rule answers or fails tells the app what a real one does', async () => {
  const page = await openNetworkApp();
  const all = () =>
    page.evaluate(() =>
      Promise.all([
        window.xhr('/missing', { responseType: 'json' }),
        window.xhr('/missing'),
        window.xhr('/refused'),
      ]),
    );
  const real = await all();
  // Until the recorder has loaded, a request that a rule may hold starts later than a real one.
  await eventually(async () => (await recorded(page)).length, 3);
  const rules = {
    [`Network rules/GET ${HERE}∕missing`]: 'answer 404 application/json {"error":"No such thing"}',
    'Network rules/ANY *∕refused': 'fail',
  };
  await page.evaluate((values) => window.tweakStore.apply(values), rules);
  const before = arrived.length;
  assert.deepEqual(await all(), real);
  assert.equal(arrived.length, before);
});

it('offline tells the app, goes into a link, and waits there for Apply', async () => {
  const page = await openNetworkApp({
    script: `${AXIOS} window.heard = []; ononline = onoffline = ({ type }) => heard.push(type);`,
  });
  await showNetwork(page);
  await page.getByRole('switch', { name: 'Offline' }).click();
  assert.deepEqual(await both(page, '/items'), ['ERR_NETWORK', 'ERR_NETWORK']);
  await page.evaluate(() => window.overlay.open('tweaks'));
  await page.getByText('1 changed').waitFor();
  await button(page, 'Copy link').click();
  await eventually(() => clipboard(page), /^http/);
  const link = await clipboard(page);
  await button(page, 'Reset all').click();
  await eventually(
    () => page.evaluate(() => [window.heard, navigator.onLine]),
    [['offline', 'online'], true],
  );

  const other = await visit(await newProfile(), link);
  await other.getByText('This link would make 1 change').waitFor();
  assert.equal((await both(other, '/items'))[0][0], 200);
  await button(other, 'Apply').click();
  await eventually(() => other.evaluate(() => navigator.onLine), false);
  await other.goto(
    `${link.split(/[?#]/)[0]}?tl.Network rules/GET ∕a=answer 200 text/plain <img onerror=alert(1)>`,
  );
  await other.getByText('Skipped: an answer that holds a page or a script').waitFor();
});

it('rules that an earlier release saved still apply, and one of a later release is left as it is', async () => {
  const later = 'tweaklens:v1::edit:Network rules/GET ∕later';
  const page = await openNetworkApp({
    before: `Object.assign(localStorage, ${JSON.stringify({ ...LOCAL_STORAGE, [later]: '"throttle 3g"' })})`,
  });
  const seen = await page.evaluate(async (key) => {
    const reply = await fetch('/api/items/7?q=1');
    const failed = await fetch('/api/pay', { method: 'POST' }).catch(({ name }) => name);
    return [
      reply.status,
      await reply.json(),
      failed,
      (await fetch('/slow')).status,
      (await fetch('/later')).status,
      localStorage[key],
    ];
  }, later);
  assert.deepEqual(seen, [201, { id: 7 }, 'TypeError', 404, 404, '"throttle 3g"']);
});
