import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, BASIC, button, openPanel } from '../../../support/app.js';
import { eventually, PHONE } from '../../../support/browser.js';

const DATABASE = `
  const done = (request) => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = request.onblocked = reject;
  });
  window.openShop = (version, upgrade) => {
    const request = indexedDB.open('shop', version);
    request.onupgradeneeded = () => upgrade(request.result);
    return done(request);
  };
  window.records = async (name) => {
    const database = await openShop();
    const store = database.transaction(name).objectStore(name);
    const all = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    database.close();
    return all;
  };
  window.ready = openShop(1, (database) => {
    const orders = database.createObjectStore('orders', { keyPath: 'id' });
    for (let id = 1; id <= 450; id++) orders.put({ id, note: 'order-' + id, at: new Date(id), tags: new Set(['a']) });
    const loose = database.createObjectStore('loose');
    for (const key of [1, '1', new Date(1), [1, 'a'], new Uint8Array([1, 2])]) loose.put('old', key);
  }).then((database) => database.close());`;

async function openStorage(script, area, more) {
  const page = await openPanel({ script: BASIC + script, ...more }, 'console');
  await page.evaluate(() => window.ready);
  await page.getByRole('radio', { name: 'Storage' }).click();
  await page.getByRole('combobox', { name: 'Storage area' }).selectOption({ label: area });
  return page;
}

const names = (page) => page.locator('.entry .tag').allTextContents();
const value = (page) => page.getByRole('textbox', { name: 'Value' });
const undo = (page) => page.getByRole('button', { name: /^Undo \w/ }).click();
const open = (page, name) => page.locator('.entry .tag').getByText(name, { exact: true }).first().click();

async function save(page, text) {
  await value(page).fill(text);
  await button(page, 'Save').click();
}

it('local storage is listed without our keys, searched, edited, added to and deleted, with undo', async () => {
  const page = await openStorage(
    `localStorage.cart = '{"items":[1],"to":"a  b"}'; localStorage.setItem('length', '<b>x</b>'); radius.set(3);
    window.heard = []; addEventListener('storage', ({ key, newValue }) => heard.push([key, newValue]));`,
    'Local storage',
  );
  const stored = (key) => page.evaluate((name) => localStorage.getItem(name), key);
  await eventually(() => names(page), ['cart', 'length']);
  assert.deepEqual(await axeViolations(page), []);
  await page.getByRole('searchbox').fill('<B>');
  await eventually(() => names(page), ['length']);
  await page.getByRole('searchbox').fill('');

  await open(page, 'cart');
  assert.equal(await value(page).inputValue(), JSON.stringify({ items: [1], to: 'a  b' }, null, 2));
  assert.deepEqual(await axeViolations(page), []);
  await save(page, '{ "items": [');
  await page.getByText('This is not valid JSON').waitFor();
  assert.equal(await value(page).inputValue(), '{ "items": [');
  await save(page, '{ "items": [ 12345678901234567890 ],\n "to": "a  \\" b" }');
  const edited = '{"items":[12345678901234567890],"to":"a  \\" b"}';
  await eventually(() => stored('cart'), edited);
  assert.deepEqual(await page.evaluate(() => window.heard), [['cart', edited]]);

  await button(page, 'Delete length').click();
  await eventually(() => names(page), ['cart']);
  await button(page, 'Add an entry').click();
  await page.keyboard.type('cart');
  await save(page, 'dark');
  await page.getByText('"cart" is there already').waitFor();
  await page.getByRole('textbox', { name: 'Name' }).fill('theme');
  await page.keyboard.press('Enter');
  await eventually(() => names(page), ['cart', 'theme']);

  for (const name of ['adding theme', 'deleting length', 'editing cart'])
    await button(page, `Undo ${name}`).click();
  await eventually(() => stored('cart'), '{"items":[1],"to":"a  b"}');
  assert.deepEqual([await stored('length'), await stored('theme')], ['<b>x</b>', null]);
  await page.evaluate(() => (localStorage.later = 1));
  await eventually(() => names(page), ['cart', 'later', 'length']);
});

it('a full store says so and keeps the draft, on a phone', async () => {
  const page = await openStorage(
    `sessionStorage.step = '1';
    for (let size = 1 << 22; size > 100; size >>= 1) try { sessionStorage.setItem('z' + size, 'x'.repeat(size)); } catch {}`,
    'Session storage',
    { profile: PHONE },
  );
  await page.getByRole('searchbox').fill('z4194304');
  await open(page, 'z4194304');
  await page.getByText('too long to edit here').waitFor();
  await page.getByRole('searchbox').fill('step');
  await open(page, 'step');
  await save(page, '2'.repeat(1000));
  await page.getByText('Session storage is full').waitFor();
  assert.equal(await value(page).inputValue(), '2'.repeat(1000));
  assert.equal(await page.evaluate(() => sessionStorage.step), '1');
  await value(page).press('Escape');
  await button(page, 'Delete step').waitFor();
});

for (const [browser, before] of [
  ['tells their paths', undefined],
  ['tells only names and values', `Object.defineProperty(window, 'cookieStore', { value: undefined })`],
]) {
  it(`cookies keep their path when edited, deleted and brought back, where the browser ${browser}`, async () => {
    const page = await openStorage(
      `document.cookie = 'plan=free; Path=/shop; Max-Age=9000; SameSite=Strict'; document.cookie = 'tweaklens-v1-a-edits=1';`,
      'Cookies',
      { before, path: '/shop/cart/page' },
    );
    const plans = async () => (await page.context().cookies()).filter(({ name }) => name === 'plan');
    const seen = async () => (await plans()).map(({ value, path }) => [value, path]);
    const [first] = await plans();
    await eventually(() => names(page), ['plan']);
    await open(page, 'plan');
    await save(page, 'pro; Path=/');
    await page.getByText('A cookie cannot hold a semicolon').waitFor();
    await save(page, 'x'.repeat(5000));
    await page.getByText('The browser refused this cookie').waitFor();
    assert.deepEqual(await seen(), [['free', '/shop']]);
    await save(page, 'pro');
    await eventually(seen, [['pro', '/shop']]);
    if (!before) {
      const [now] = await plans();
      assert.deepEqual([now.sameSite, Math.abs(now.expires - first.expires) < 2], ['Strict', true]);
    }
    await button(page, 'Delete plan').click();
    await eventually(seen, []);
    await button(page, 'Undo deleting plan').click();
    await button(page, 'Undo editing plan').click();
    await eventually(seen, [['free', '/shop']]);
  });
}

it('a record of IndexedDB is found past the first page, and an edit keeps what JSON cannot hold', async () => {
  const page = await openStorage(DATABASE, 'shop › orders');
  const order = (id) =>
    page.evaluate(async (wanted) => {
      const found = (await window.records('orders'))[1].find((record) => record.id === wanted);
      return found && [found.note, found.at.getTime(), [...found.tags]];
    }, id);
  await page.getByText('200 of 450').waitFor();
  await button(page, 'Show more').click();
  await page.getByText('400 of 450').waitFor();
  await page.getByRole('searchbox').fill('order-449');
  await eventually(() => names(page), ['449']);
  await open(page, '449');
  const text = await value(page).inputValue();
  await save(page, text.replace('1970', '1971'));
  await page.getByText('stands for a value that JSON cannot hold').waitFor();
  await save(page, text.replace('"id": 449', '"id": 1'));
  await page.getByText('IndexedDB refused this').waitFor();
  assert.deepEqual(
    [await order(1), await order(449)],
    [
      ['order-1', 1, ['a']],
      ['order-449', 449, ['a']],
    ],
  );

  await save(page, text.replace('"id": 449', '"id": 900').replace('order-449', 'moved'));
  await eventually(() => order(900), ['moved', 449, ['a']]);
  assert.equal(await order(449), undefined);
  await undo(page);
  await eventually(() => order(449), ['order-449', 449, ['a']]);
  assert.equal(await order(900), undefined);
});

it('keys of each type are told apart, and the app can upgrade or delete its database meanwhile', async () => {
  const page = await openStorage(DATABASE, 'shop › loose');
  const values = () => page.evaluate(async () => (await window.records('loose'))[1]);
  await eventually(() => names(page), ['1', '1970-01-01T00:00:00.001Z', '1', 'bytes 1 2', '[1, a]']);
  for (let at = 0; at < 5; at++) {
    await page.locator('.entry .well').nth(at).click();
    await save(page, String(at));
  }
  await eventually(values, [0, 1, 2, 3, 4]);
  await button(page, 'Delete bytes 1 2').click();
  await eventually(values, [0, 1, 2, 4]);
  await button(page, 'Undo deleting bytes 1 2').click();
  await eventually(values, [0, 1, 2, 3, 4]);

  const areas = () => page.getByRole('option').allTextContents();
  await page.evaluate(async () =>
    (await window.openShop(2, (shop) => shop.createObjectStore('new'))).close(),
  );
  await eventually(async () => (await areas()).slice(3), ['shop › loose', 'shop › new', 'shop › orders']);
  await page.evaluate(() => void indexedDB.deleteDatabase('shop'));
  await eventually(areas, ['Local storage', 'Session storage', 'Cookies']);
  assert.ok(!(await page.evaluate(() => indexedDB.databases())).some(({ name }) => name === 'shop'));
});
