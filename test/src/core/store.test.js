import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import { reactive } from 'vue';
import { subscribeAll, tweak, tweakStore } from '../../../src/entries/tweaklens/index.js';
import * as production from '../../../src/entries/tweaklens/production.js';
import { emptyStore, record } from '../../support/fresh-store.js';
import { declareSample, KINDS } from '../../support/kinds.js';

beforeEach(emptyStore);

describe('listeners', () => {
  it('get the value and the one before, until stopped by function or signal', () => {
    const gap = tweak.int('Gap', 1);
    const controller = new AbortController();
    const seen = [];
    const stop = gap.subscribe((...values) => seen.push(values));
    gap.subscribe((value) => seen.push(value), { signal: controller.signal });
    gap.subscribe(() => seen.push('never'), { signal: AbortSignal.abort() });
    gap.set(2);
    stop();
    controller.abort();
    gap.set(3);
    assert.deepEqual(seen, [[1, undefined], 1, [2, 1], 2]);
  });

  it('go on when one throws, which is reported', (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    const gap = tweak.int('Gap', 1);
    gap.subscribe((value) => assert.equal(value, 1));
    const seen = record(gap);
    gap.set(2);
    assert.deepEqual(seen, [1, 2]);
    assert.match(logged.mock.calls[0].arguments[0], /a listener of Gap threw/);
  });

  it('end on the newest value when one of them sets the tweak', () => {
    const gap = tweak.int('Gap', 1);
    gap.subscribe((value) => value > 5 && gap.set(5));
    const seen = record(gap);
    gap.set(9);
    assert.deepEqual(seen, [1, 5]);
  });

  it('all end on the value that a listener corrected, that one included', (t) => {
    const gap = tweak.int('Gap', 1);
    const [own, all, told] = [[], [], []];
    gap.subscribe((value) => (value > 10 && gap.set(10), own.push(value)));
    subscribeAll([gap], (value) => (value === 10 && gap.set(9), all.push(value)));
    t.after(tweakStore.subscribe(({ previous, value }) => told.push(`${previous}>${value}`)));
    gap.set(50);
    assert.deepEqual(
      [own, all, told],
      [
        [1, 50, 9],
        [1, 10, 9],
        ['1>50', '50>10', '10>9'],
      ],
    );
  });

  it('that never stop changing the value are cut off, and reported', (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    const [a, b] = [tweak.int('A', 0), tweak.int('B', 0)];
    a.subscribe((value) => a.set(value + 1))();
    t.after(tweakStore.subscribe(({ value }) => b.set(value + 1)));
    b.set(1);
    assert.deepEqual(
      logged.mock.calls.map((call) => /100 times in a row/.test(call.arguments[1])),
      [true, true],
    );
  });

  it('that answer each default with another are cut off, with one warning', async (t) => {
    const warned = t.mock.method(console, 'warn', () => {});
    let calls = 0;
    tweak.int('Gap', 4).subscribe((value) => ++calls < 1000 && tweak.int('Gap', 12 - value));
    await new Promise(setImmediate);
    assert.ok(calls < 30, `${calls} calls`);
    assert.deepEqual(
      warned.mock.calls.map((call) => /Gap is declared with two/.test(call.arguments[0])),
      [true],
    );
  });

  it('of bind give the value to an object that only looks like a style, in production too', () => {
    for (const api of [tweak, production.tweak]) {
      const target = { setProperty: assert.fail };
      for (const key of ['gap', 'row-gap']) api.int('Gap', 12, { unit: 'px' }).bind(target, key);
      assert.deepEqual([target.gap, target['row-gap']], [12, 12]);
    }
  });

  it('of subscribeAll run at once, then once for each change or batch', () => {
    const [a, b] = [tweak.int('A', 1), tweak.shadow('B')];
    const seen = [];
    const stop = subscribeAll([a, b], (first, second) => seen.push([first, second.x, second.y]));
    tweakStore.apply({ A: 2, 'B/X': 3, 'B/Y': 4 });
    a.set(5);
    tweakStore.reset();
    stop();
    a.set(6);
    assert.deepEqual(seen, [
      [1, 0, 0],
      [2, 3, 4],
      [5, 3, 4],
      [1, 0, 0],
    ]);
  });

  it('of the store hear each change by path', (t) => {
    const enter = tweak.spring('Enter');
    const seen = [];
    t.after(tweakStore.subscribe((change) => seen.push(change)));
    enter.set({ bounce: 0.5, delay: 0 });
    assert.deepEqual(seen, [{ path: 'Enter/Bounce', value: 0.5, previous: 0.2 }]);
  });

  it('of bind keep a property in step', () => {
    const gap = tweak.int('Gap', 1, { unit: 'px' });
    const target = {};
    const stop = gap.bind(target, 'gap');
    gap.set(2);
    stop();
    gap.set(3);
    assert.deepEqual(target, { gap: 2 });
    assert.throws(() => gap.bind(null, 'gap'), { message: 'Gap: cannot bind "gap" of null' });
  });
});

describe('tweakStore', () => {
  it('sorts a batch into applied, adjusted, pending and rejected', () => {
    tweak.int('A', 1);
    tweak.int('B', 1, { max: 64 });
    tweak.int('C', 1);
    tweak.action('D');
    tweak.spring('E');
    assert.deepEqual(
      tweakStore.apply({ A: 5, B: 80, C: 'x', D: 1, E: { bounce: 0.5 }, Later: true, Bad: [1] }),
      {
        applied: ['A', 'E/Bounce'],
        adjusted: ['B'],
        pending: ['Later'],
        rejected: [
          { path: 'C', reason: '"x" is not a number' },
          { path: 'D', reason: 'an action has no value' },
          { path: 'Bad', reason: 'a list is not text, a number, true or false' },
        ],
      },
    );
    assert.deepEqual(tweakStore.changes(), { A: 5, B: 64, 'E/Bounce': 0.5, Later: true });
  });

  it('never throws on data from outside', () => {
    const handles = KINDS.map((sample) => declareSample(sample, sample.kind));
    const paths = fc.oneof(fc.constantFrom(...KINDS.map(({ kind }) => kind)), fc.string());
    const check = fc.property(fc.oneof(fc.dictionary(paths, fc.anything()), fc.anything()), (values) => {
      tweakStore.apply(values);
      for (const handle of handles) assert.equal(typeof handle.value, typeof handle.default);
    });
    fc.assert(check, { seed: 2, numRuns: 500 });
  });

  it('resets one row, then one group, and nothing else', () => {
    const [a, b, c] = ['Card/A', 'Card/B', 'Cards/C'].map((path) => tweak.int(path, 0));
    for (const handle of [a, b, c]) handle.set(1);
    a.reset();
    assert.deepEqual(tweakStore.changes(), { 'Card/B': 1, 'Cards/C': 1 });
    tweakStore.reset('Card');
    assert.deepEqual(tweakStore.changes(), { 'Cards/C': 1 });
  });

  it('treats __proto__ as any other name', () => {
    tweak.int('__proto__/x', 1).set(2);
    tweakStore.apply(JSON.parse('{"__proto__": 3, "constructor": {"prototype": 4}}'));
    assert.deepEqual(Object.keys(tweakStore.changes()), [
      '__proto__/x',
      '__proto__',
      'constructor/Prototype',
    ]);
    assert.equal({}.x, undefined);
  });

  it('refuses a path that a template already uses', () => {
    tweak.spring('Enter');
    assert.throws(() => tweak.float('Enter/Bounce', 0), /both Enter and Enter\/Bounce declare this path/);
    tweak.int('Pad/Top', 0);
    assert.throws(() => tweak.insets('Pad'), /Pad\/Top: both/);
  });
});

describe('declaring again, as a hot reload does', () => {
  it('keeps the edit of A and shows the new default of B', () => {
    tweak.int('A', 1).set(5);
    tweak.int('B', 2);
    assert.deepEqual([tweak.int('A', 1).value, tweak.int('B', 9).value], [5, 9]);
  });

  it('holds the edit against the new range, and does not lose it', () => {
    tweak.int('A', 1).set(80);
    assert.equal(tweak.int('A', 1, { max: 64 }).value, 64);
    assert.equal(tweak.int('A', 1, { max: 100 }).value, 80);
  });

  it('ends the edit of a template’s part once the code has that value', () => {
    tweak.shadow('S', { y: 12 }).set({ x: 1, y: 20 });
    tweak.shadow('S', { y: 20 });
    assert.deepEqual([tweak.shadow('S', { y: 24 }).value.y, tweakStore.changes()], [24, { 'S/X': 1 }]);
  });

  it('keeps an edit that two defaults take turns around, or that only a limit makes the default', () => {
    tweak.int('A', 4).set(8);
    assert.deepEqual(
      [8, 4, 8, 4].map((start) => tweak.int('A', start).value),
      [8, 8, 8, 8],
    );
    tweak.int('B', 1).set(80);
    tweak.int('B', 64, { max: 64 });
    assert.equal(tweak.int('B', 1).value, 80);
  });

  it('can change the kind', () => {
    const handle = tweak.string('A', '');
    handle.set('x');
    assert.equal(tweak.int('A', 3), handle);
    assert.equal(handle.value, 3);
    assert.equal(tweak.insets('A').css, '0px 0px 0px 0px');
    assert.equal(tweakStore.list().length, 1);
  });

  it('leaves the last declaration in force when the new one is wrong', () => {
    const handle = tweak.int('A', 1);
    assert.throws(() => tweak.int('A', 9, { max: 5 }));
    assert.equal(handle.value, 1);
  });
});

describe('actions', () => {
  it('run the newest closure, once, and their listeners', async () => {
    const ran = [];
    const action = tweak.action('Go', () => ran.push('old'));
    assert.equal(
      tweak.action('Go', () => ran.push('new')),
      action,
    );
    const remove = action.onRun(() => ran.push('heard'));
    const done = action.run();
    assert.deepEqual(ran, ['new', 'heard']);
    await done;
    remove();
    await action.run();
    assert.deepEqual(ran, ['new', 'heard', 'new']);
  });

  it('report a failure instead of rejecting', async (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    await tweak.action('Go', () => Promise.reject(new Error('offline'))).run();
    assert.equal(logged.mock.calls[0].arguments[1].message, 'offline');
  });
});

it('a handle’s methods work on their own and stay the same, also in Vue’s reactive state', () => {
  const gap = tweak.int('Bound/Gap', 8);
  const { set, reset } = reactive({ gap }).gap;
  set(9);
  assert.equal(gap.value, 9);
  reset();
  assert.deepEqual([gap.value, gap.set === set, reactive({ gap }).gap === gap], [8, true, true]);
});
