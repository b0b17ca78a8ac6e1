import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { trace } from '../../../../src/entries/debug/index.js';
import { format, textOf } from '../../../../src/page/log/format.js';
import { log } from '../../../../src/page/log/log.js';
import { traces } from '../../../../src/page/log/trace.js';

const said = () => log().lines.map((line) => textOf(format(line)).replace(/ \([\d.]+ ms\)$/, ''));
beforeEach(() => void (log().lines = []));

class Api {
  #base = 10;
  count = 0;
  add(number) {
    return this.#base + number;
  }
  fail(error) {
    throw error;
  }
  later(promise) {
    return promise;
  }
  set base(value) {
    this.#base = value;
  }
}

it('this, results, errors and promises pass unchanged, and each is logged', async (t) => {
  const printed = t.mock.method(console, 'error', () => {});
  const [api, error] = [new Api(), new Error('no')];
  const [kept, broken] = [Promise.resolve(1), Promise.reject(error)];
  t.after(trace(api, /^(add|fail|later|base)$/g));
  api.base = 20;
  assert.deepEqual([api.add(1), api.add.name, api.add.length, Object.keys(api)], [21, 'add', 1, ['count']]);
  assert.throws(
    () => api.fail(error),
    (thrown) => thrown === error,
  );
  assert.ok(api.later(kept) === kept && api.later(broken) === broken);
  await kept;
  assert.deepEqual(said(), [
    'base = 20',
    'add(1) → 21',
    'fail(Error: no) threw Error: no',
    'later(Promise) → 1',
    'later(Promise) threw Error: no',
  ]);
  assert.equal(printed.mock.callCount(), 1);
});

it('stopping restores the object exactly, in any order, and leaves what the app has put there', () => {
  for (const [object, key] of [
    [new Api(), 'add'],
    [new Api(), 'base'],
    [new Api(), 'count'],
    [Api.prototype, 'add'],
    [Object.create({ count: 1 }), 'count'],
  ]) {
    const before = Object.getOwnPropertyDescriptors(object);
    const stops = [trace(object, key), trace(object, key)];
    assert.notDeepEqual(Object.getOwnPropertyDescriptors(object), before);
    for (const stop of [...stops, ...stops]) stop();
    assert.deepEqual(Object.getOwnPropertyDescriptors(object), before);
  }
  const [object, newer] = [{ count: 1, go() {} }, () => {}];
  const stops = [trace(object, 'count'), trace(object, 'go')];
  Object.assign(object, { count: 2, go: newer });
  for (const stop of stops) stop();
  assert.deepEqual([object, said(), traces().running.size], [{ count: 2, go: newer }, ['count = 2'], 0]);
});

it('when, before, instead and after run in order, and a hook that throws or calls back does no harm', (t) => {
  const printed = t.mock.method(console, 'error', () => {});
  const [api, steps] = [new Api(), []];
  t.after(
    trace(api, 'add', {
      when: ({ args }) => args[0] > 1,
      before: () => assert.fail(String(steps.push(api.add(5)))),
      instead: ({ args }, proceed) => -proceed([args[0] * 2]),
      after: (_, outcome) => steps.push(outcome),
    }),
  );
  assert.deepEqual(
    [api.add(1), api.add(2), steps, said()],
    [11, -14, [15, { result: -14 }], ['add(2) → -14']],
  );
  assert.equal(printed.mock.callCount(), 1);
});

it('a held call goes on when its trace stops', async () => {
  const api = {
    runs: 0,
    async go() {
      return ++this.runs;
    },
  };
  const stop = trace(api, 'go', { hold: true });
  const call = api.go();
  await new Promise(setImmediate);
  assert.equal(api.runs, 0);
  stop();
  assert.equal(await call, 1);
});

it('names what cannot be traced, and changes nothing', () => {
  assert.throws(() => trace(null, 'a'), /needs an object; got null/);
  assert.throws(() => trace({}, 'a'), /has no a/);
  assert.throws(() => trace({}, /a/), /no method or setter matches/);
  const go = () => {};
  const object = Object.defineProperty({ go }, 'fixed', { value: () => {} });
  assert.throws(() => trace(object, /./), /fixed cannot be replaced/);
  assert.equal(object.go, go);
});
