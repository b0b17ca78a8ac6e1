import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { InMemoryProvider, OpenFeature, ProviderEvents } from '@openfeature/web-sdk';
import { registry } from '../../../../src/core/flags/registry.js';
import { getStore } from '../../../../src/core/store.js';
import * as development from '../../../../src/entries/flags/index.js';
import * as production from '../../../../src/entries/flags/production.js';
import { tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { describeDeclarations } from '../../../../src/link/remote/describe-tweaks.js';
import { emptyStore } from '../../../support/fresh-store.js';

const { jsonProvider, openFeatureProvider, setProviders } = development;
const turn = () => new Promise(setImmediate);
const entry = (value, more) => ({
  variants: { only: value },
  defaultVariant: 'only',
  disabled: false,
  ...more,
});
const service = (flags, more) => Object.assign(new InMemoryProvider(flags), more);
let client, evaluations, life, logged;
let count = 0;
const next = () => `Service ${++count}`;
const give = (provider) => OpenFeature.setProvider(client.metadata.domain, provider);
const connect = (options) => setProviders([openFeatureProvider(client, options)]);

beforeEach((t) => {
  logged = t.mock.method(console, 'error', () => {});
  life = new AbortController();
  emptyStore();
  registry().settled = false;
  evaluations = [];
  client = OpenFeature.getClient(next()).addHooks({
    before: ({ flagKey, defaultValue }) => void evaluations.push([flagKey, defaultValue]),
  });
});
afterEach(() => {
  life.abort();
  return setProviders([]);
});

function record(handle) {
  const seen = [];
  handle.subscribe((value) => seen.push(value), { signal: life.signal });
  return seen;
}

for (const [build, { flag }] of Object.entries({ development, production })) {
  const declare = (kind, key, fallback, options) => flag[kind](next(), fallback, { key, ...options });

  describe(`OpenFeature in ${build}`, () => {
    it('is waited for while it starts, so a reload flag gets its value', async () => {
      const fixed = declare('int', 'a', 1, { reload: true });
      const slow = service({ a: entry(5) }, { initialize: () => wait(30) });
      const connecting = connect({ timeout: Infinity });
      give(slow);
      await slow.putConfiguration({ a: entry(6) });
      assert.deepEqual([fixed.value, evaluations], [1, []]);
      await connecting;
      assert.equal(fixed.value, 6);
      await slow.putConfiguration({ a: entry(7) });
      assert.deepEqual([fixed.value, evaluations], [6, [['a', 1]]]);
    });

    it('is not waited for once it has failed, has been replaced, or if it has no provider', async () => {
      await connect({ timeout: Infinity });
      give(service({}, { initialize: () => wait(5).then(() => assert.fail('down')) }));
      await connect({ timeout: Infinity });
      assert.deepEqual([client.providerStatus, declare('int', 'a', 1).value], ['ERROR', 1]);
      await connect({ timeout: Infinity });
      give(service({}, { initialize: () => new Promise(() => {}) }));
      await Promise.all([connect({ timeout: Infinity }), setProviders([])]);
      assert.deepEqual(client.getHandlers(ProviderEvents.Ready), []);
    });

    it('is reported after its time-out, and followed if it starts later', async () => {
      let start;
      give(service({ a: entry(5) }, { initialize: () => new Promise((resolve) => (start = resolve)) }));
      const seen = record(declare('int', 'a', 1));
      await connect({ timeout: 10 });
      assert.match(logged.mock.calls[0].arguments.join(), /openfeature did not start,timeout/);
      start();
      await turn();
      assert.deepEqual([seen, evaluations], [[1, 5], [['a', 1]]]);
    });

    it("evaluates once, with the app's default, and never a flag that is not read", async () => {
      give(service({ off: entry(false), disabled: entry(true, { disabled: true }), unread: entry(1) }));
      declare('int', 'unread', 0);
      declare('int', 'unread', 0, { reload: true });
      const flags = ['off', 'disabled', 'missing'].map((key) => declare('bool', key, key === 'off'));
      await setProviders([openFeatureProvider(client), jsonProvider({ missing: true })]);
      declare('int', 'unread', 0, { reload: true });
      assert.deepEqual(evaluations, []);
      for (let read = 0; read < 1000; read++) flags.map(({ value }) => value);
      await turn();
      assert.deepEqual(
        flags.map(({ value, source }) => `${value} ${source}`),
        ['false openfeature', 'false default', 'true json'],
      );
      assert.deepEqual(evaluations, [
        ['off', true],
        ['disabled', false],
        ['missing', false],
      ]);
    });

    it('evaluates once more for a new context, configuration or provider, and not for going stale', async () => {
      const byUser = { variants: { guest: 2, member: 3 }, contextEvaluator: ({ user }) => user ?? 'guest' };
      const first = service({ a: entry(0, byUser), once: entry(1) }, { onContextChange: () => wait(1) });
      give(first);
      await connect();
      assert.equal(declare('int', 'once', 0).value, 1);
      const followed = declare('int', 'a', 1);
      const seen = record(followed);
      for (const [change, expected] of [
        [() => first.events.emit(ProviderEvents.Stale), 0],
        [() => OpenFeature.setContext(client.metadata.domain, { user: 'member' }), 1],
        [() => first.putConfiguration({ a: entry(4) }), 1],
        [() => give(service({ a: entry(5) })), 1],
        [
          () =>
            OpenFeature.setProviderAndWait(
              client.metadata.domain,
              service({ a: entry(6) }, { initialize: turn }),
            ),
          1,
        ],
      ]) {
        evaluations = [];
        await change();
        await turn();
        assert.equal(followed.value, seen.at(-1));
        assert.deepEqual(evaluations, Array(expected).fill(['a', 1]), `${change}`);
      }
      assert.deepEqual(seen, [2, 3, 4, 5, 6]);
    });

    it('gives an object to parse, and reports one that has none', async () => {
      give(service({ layout: entry({ columns: 4 }) }));
      await connect();
      assert.equal(declare('int', 'layout', 1, { parse: ({ columns }) => columns }).value, 4);
      assert.equal(logged.mock.callCount(), 0);
      assert.deepEqual([declare('int', 'layout', 1).value, logged.mock.callCount()], [1, 1]);
    });
  });
}

it("the panel and Remote show the app's last answer, and neither they nor forcing evaluate", async () => {
  const provider = service({ A: entry(5) });
  give(provider);
  const a = development.flag.int('A', 1);
  await connect();
  const shown = () => [a.cell.value, a.shown.source, describeDeclarations(getStore()).entries[0].provided];
  assert.deepEqual(shown(), [1, 'default', []]);
  a.set(2);
  assert.equal(a.value, 2);
  a.reset();
  assert.deepEqual(evaluations, []);

  assert.equal(a.value, 5);
  await provider.putConfiguration({ A: entry(6) });
  await turn();
  assert.deepEqual(
    [shown(), a.unseen, evaluations.length],
    [[5, 'openfeature', [['openfeature', 5]]], undefined, 1],
  );
});

it("the store's listeners hear of a change to a flag that the app has read", async (t) => {
  const provider = service({ A: entry(5), B: entry(5) });
  give(provider);
  const [a] = ['A', 'B'].map((path) => development.flag.int(path, 1));
  await connect();
  assert.equal(a.value, 5);
  await turn();
  const heard = [];
  t.after(tweakStore.subscribe((change) => heard.push(change)));
  await provider.putConfiguration({ A: entry(6), B: entry(6) });
  await turn();
  assert.deepEqual([heard, evaluations.length], [[{ path: 'A', value: 6, previous: 5 }], 2]);
});
