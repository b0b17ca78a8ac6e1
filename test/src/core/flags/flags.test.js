import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { beforeEach, describe, it } from 'node:test';
import { InMemoryProvider, OpenFeature } from '@openfeature/web-sdk';
import { registry } from '../../../../src/core/flags/registry.js';
import * as development from '../../../../src/entries/flags/index.js';
import * as production from '../../../../src/entries/flags/production.js';
import { withTweaks } from '../../../../src/entries/testing/index.js';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { emptyStore, record } from '../../../support/fresh-store.js';

const { jsonProvider, openFeatureProvider, remoteProvider, setProviders } = development;
let logged;
let paths = 0;
const next = () => `Flag ${++paths}`;

beforeEach(async (t) => {
  logged = t.mock.method(console, 'error', () => {});
  emptyStore();
  await setProviders([]);
  registry().settled = false;
});

for (const [build, { flag }] of Object.entries({ development, production })) {
  describe(`a flag in ${build}`, () => {
    it('asks its providers in order, converts text, and falls through what is wrong, with one report', async () => {
      const banners = flag.int(next(), 3, { key: 'numberOfBanners' });
      const seen = record(banners);
      const broken = { name: 'broken', get: () => assert.fail('down') };
      await setProviders([
        broken,
        jsonProvider({ numberOfBanners: true }, { name: 'mistyped' }),
        jsonProvider({}),
        jsonProvider({ number_of_banners: '7' }, { name: 'last' }),
      ]);
      assert.deepEqual([banners.value, banners.source, banners.default], [7, 'last', 3]);
      assert.deepEqual(
        logged.mock.calls.map((call) => call.arguments[0].split(' ').pop()),
        ['broken', 'mistyped'],
      );
      await setProviders([]);
      assert.deepEqual([seen, banners.source], [[3, 7, 3], 'default']);
    });

    for (const [kind, fallback, options, raw, expected] of [
      ['bool', false, {}, 'TRUE', true],
      ['bool', true, {}, 0, true],
      ['int', 1, {}, 1.5, 1],
      ['int', 1, {}, '', 1],
      ['int', 7, {}, '1.000', 7],
      ['int', 7, {}, '1,000', 7],
      ['float', 7, {}, '1,500', 7],
      ['int', 1, { max: 5 }, 9, 5],
      ['float', 1, {}, '0.25', 0.25],
      ['float', 1, {}, null, 1],
      ['string', 'a', {}, 7, 'a'],
      ['string', 'a', { parse: atob }, 'aGk=', 'hi'],
      ['color', 'red', {}, 'blue; top: 0', 'red'],
      ['option', 1, { options: [1, { value: 2, label: 'Two' }] }, '2', 2],
      ['option', 'a', { options: ['a'] }, 'b', 'a'],
    ]) {
      it(`of ${kind} ${fallback}, given ${JSON.stringify(raw)}, is ${expected}`, async () => {
        await setProviders([jsonProvider({ key: raw })]);
        assert.equal(flag[kind](next(), fallback, { ...options, key: 'key' }).value, expected);
      });
    }

    it('follows a path only as far as it goes, and to any depth', async () => {
      await setProviders([jsonProvider({ checkout: { limit: 5, cart: { max_items: 7 } } })]);
      const read = (key) => flag.int(next(), 1, { key }).value;
      assert.deepEqual(
        ['Checkout/Limit/Daily', 'checkout.limit', 'Checkout/Cart/Max items', 'Checkout/Cart/Other'].map(
          read,
        ),
        [1, 5, 7, 1],
      );
      assert.equal(logged.mock.callCount(), 0);
    });

    it("gives JustTweak's encrypted value to parse, and without one falls through and says so", async () => {
      const entry = { Title: 'Answer', Group: 'General', Value: 'aGk=', Encrypted: true };
      await setProviders([
        jsonProvider({ general: { answer: entry } }),
        jsonProvider({ answer: 'plain' }, { name: 'next' }),
      ]);
      const read = (options) => flag.string(next(), '', options).value;
      assert.deepEqual(
        [{ key: 'answer' }, { key: 'general/answer' }, { key: 'answer', parse: atob }].map(read),
        ['plain', '', 'hi'],
      );
      assert.deepEqual(
        logged.mock.calls.map((call) => call.arguments[1].message),
        Array(2).fill('Its value is encrypted.'),
      );
    });

    it('with reload waits for the providers that replaced the first ones', async () => {
      const [values, fixed] = [{}, flag.int(next(), 0, { key: 'a', reload: true })];
      void setProviders([]);
      await setProviders([
        { ...jsonProvider(values), ready: new Promise(setImmediate).then(() => (values.a = 2)) },
      ]);
      values.a = 3;
      assert.equal(fixed.value, 2);
    });

    it('asks a default that is a function each time, and is one handle however often it is declared', () => {
      let day = 1;
      const path = next();
      const promo = flag.bool(path, () => day === 2);
      const before = promo.value;
      day = 2;
      assert.deepEqual(
        [before, promo.value, flag.bool(path, () => false), promo.value],
        [false, true, promo, false],
      );
    });

    it('with reload is fixed once the first setProviders has settled', async () => {
      const values = { a: 1 };
      const fixed = flag.int(next(), 0, { key: 'a', reload: true });
      const seen = record(fixed);
      const settling = setProviders([
        { ...jsonProvider(values), ready: Promise.resolve().then(() => (values.a = 2)) },
      ]);
      await settling;
      await setProviders([jsonProvider({ a: 3 }, { name: 'later' })]);
      fixed.set(4);
      assert.deepEqual([seen, fixed.value, fixed.source], [[0, 1, 2], 2, 'json']);
    });
  });
}

const { flag } = development;

it('a forced flag stays forced when it equals its provider or its default, and travels with the edits', async () => {
  await setProviders([jsonProvider({ On: false })]);
  const on = flag.bool('On', false);
  on.set(false);
  await setProviders([jsonProvider({ On: true })]);
  assert.deepEqual([on.value, on.source, tweakStore.changes()], [false, 'edit', { On: false }]);
  on.reset();
  assert.deepEqual([on.value, on.source], [true, 'json']);
  tweakStore.apply({ On: 'true' });
  assert.equal(on.source, 'edit');
});

it("jsonProvider reads JustTweak's layout, and nothing from a prototype", () => {
  const { get } = jsonProvider({
    ui_customization: { display_red_view: { Title: 'Red', Value: false, Encrypted: false } },
    'kebab-key': 1,
  });
  assert.deepEqual(
    ['displayRedView', 'uiCustomization/displayRedView', 'kebabKey', 'constructor', 'Title'].map((key) =>
      get(key),
    ),
    [false, false, 1, undefined, undefined],
  );
});

it('openFeatureProvider follows the real client, and lets missing, disabled and mistyped flags through', async (t) => {
  const entry = (value, disabled = false) => ({
    variants: { only: value },
    defaultVariant: 'only',
    disabled,
  });
  const flags = [
    flag.int('count', 3),
    flag.bool('off', true),
    flag.bool('disabled', true),
    flag.int('mistyped', 1),
    flag.int('missing', 2),
  ];
  await setProviders([openFeatureProvider(OpenFeature.getClient()), jsonProvider({ missing: 9 })]);
  const seen = record(flags[0]);
  assert.deepEqual(
    flags.map(({ source }) => source),
    ['default', 'default', 'default', 'default', 'json'],
  );

  const service = new InMemoryProvider({
    count: entry(0),
    off: entry(false),
    disabled: entry(false, true),
    mistyped: entry('many'),
  });
  await OpenFeature.setProviderAndWait(service);
  t.after(() => OpenFeature.close());
  assert.deepEqual(
    flags.map(({ value }) => value),
    [0, false, true, 1, 9],
  );
  await new Promise(setImmediate);
  assert.deepEqual(seen, [3, 0]);
  await service.putConfiguration({ count: entry('5') });
  await new Promise(setImmediate);
  assert.deepEqual(seen, [3, 0, 5]);
});

it('remoteProvider keeps its last good reply through an error status, a hang and a page of HTML', async (t) => {
  let answer = (response) => response.end('{ "banner-count": 5 }');
  const server = createServer((_, response) => answer(response));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/`;
  const [remote, banners] = [remoteProvider(url), flag.int('bannerCount', 3)];
  const seen = record(banners);
  await setProviders([remote]);
  for (answer of [
    (response) => response.writeHead(500).end('{}'),
    (response) => response.end('<html>'),
    (response) => response.end('[]'),
  ]) {
    assert.equal(await remote.refresh(), false);
  }
  answer = () => {};
  await setProviders([remoteProvider(url, { timeout: 50 }), remote]);
  assert.deepEqual([seen, banners.source], [[3, 5], 'remote']);

  answer = (response) => response.end('{ "bannerCount": 6 }');
  await setProviders([remoteProvider(url, { interval: 20 })]);
  answer = (response) => response.end('{ "bannerCount": 7 }');
  await new Promise((resolve) => banners.subscribe((value) => value === 7 && resolve()));
  await setProviders([]);
});

it("remoteProvider heeds the request's signal beside its time-out, and takes Infinity for no limit", async (t) => {
  let requests = 0;
  const server = createServer(({ url }, response) => {
    if (url === '/hang') return server.emit('hanging');
    requests++;
    setTimeout(() => response.end('{ "a": 5 }'), 20);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/`;
  for (const never of [Infinity, 2 ** 32]) {
    await setProviders([remoteProvider(url, { timeout: never, interval: never })]);
    assert.equal(flag.int('a', 1).value, 5);
  }
  assert.equal(requests, 2);

  const reports = () => logged.mock.calls.filter((call) => call.arguments[0].includes(url)).length;
  const life = new AbortController();
  const request = { signal: life.signal };
  server.once('hanging', () => life.abort());
  const ended = remoteProvider(`${url}hang`, { timeout: Infinity, request });
  assert.deepEqual([await ended.ready, await ended.refresh(), reports()], [false, false, 0]);
  request.signal = new AbortController().signal;
  assert.deepEqual(
    [await remoteProvider(`${url}hang`, { timeout: 20, request }).ready, reports()],
    [false, 1],
  );
});

describe('withTweaks', () => {
  it('wins over everything, nests, restores after a throw, and makes no edit', async () => {
    await setProviders([jsonProvider({ Banners: 5 })]);
    const [banners, enter] = [flag.int('Banners', 3, { reload: true }), tweak.spring('Enter')];
    enter.set({ bounce: 0.9 });
    const seen = record(banners);
    const result = await withTweaks({ Banners: 0, Enter: { bounce: 0 }, Later: 'x' }, async () => {
      await Promise.resolve();
      assert.throws(() => withTweaks({ Banners: 1 }, () => assert.fail('inside')), /inside/);
      return [banners.source, enter.value.bounce, tweak.string('Later', '').value, tweakStore.changes()];
    });
    assert.deepEqual(result, ['test', 0, 'x', { 'Enter/Bounce': 0.9 }]);
    await assert.rejects(
      withTweaks({ Banners: 2 }, () => Promise.reject(new Error('late'))),
      /late/,
    );
    assert.deepEqual([seen, enter.value.bounce], [[5, 0, 1, 0, 5, 2, 5], 0.9]);
  });

  it('names a value that does not fit', () => {
    tweak.int('Gap', 1);
    assert.throws(() => withTweaks({ Gap: 'x' }, () => {}), {
      message: 'withTweaks: Gap: "x" is not a number',
    });
  });
});
