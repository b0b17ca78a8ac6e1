import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import KEYWORDS from 'colorjs.io/src/keywords.js';
import fc from 'fast-check';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { emptyStore, record } from '../../../support/fresh-store.js';
import { declareSample, KINDS } from '../../../support/kinds.js';

beforeEach(emptyStore);

for (const sample of KINDS) {
  const { kind, start, edit, wrong, css } = sample;
  describe(`tweak.${kind}`, () => {
    it('is its default until it is set, and again after a reset', () => {
      const handle = declareSample(sample);
      assert.deepEqual(
        [handle.path, handle.default, handle.value, handle.css],
        ['Group/Sample', start, start, css],
      );
      const seen = record(handle);
      const { set, reset } = handle;
      set(edit);
      set(edit);
      assert.deepEqual(tweakStore.changes(), { 'Group/Sample': edit });
      reset();
      assert.deepEqual(seen, [start, edit, start]);
      assert.deepEqual(tweakStore.changes(), {});
    });

    it("throws on a programmer's mistake, and names the path", () => {
      assert.throws(() => declareSample({ ...sample, start: wrong }), /Group\/Sample: default .* is not/);
      assert.deepEqual(tweakStore.list(), []);
      assert.throws(() => declareSample(sample).set(wrong), /Group\/Sample: .* is not/);
    });

    it('skips and reports the same mistake in data from outside', () => {
      const handle = declareSample(sample);
      const { rejected } = tweakStore.apply({ 'Group/Sample': wrong });
      assert.equal(rejected[0].path, 'Group/Sample');
      assert.match(rejected[0].reason, /is not/);
      assert.equal(handle.value, start);
    });

    it('takes an edit that was waiting for it, also as text', () => {
      assert.deepEqual(tweakStore.apply({ 'Group/Sample': String(edit) }).pending, ['Group/Sample']);
      assert.equal(declareSample(sample).value, edit);
    });

    it('gives the same handle when declared again, with the newest default', async () => {
      const handle = declareSample(sample);
      const seen = record(handle);
      assert.equal(declareSample(sample), handle);
      assert.equal(declareSample({ ...sample, start: edit }), handle);
      await Promise.resolve();
      assert.deepEqual(seen, [start, edit]);
      assert.deepEqual(tweakStore.changes(), {});
    });

    it('keeps its edit when disposed', () => {
      const handle = declareSample(sample);
      handle.set(edit);
      handle.dispose();
      assert.equal(tweakStore.get('Group/Sample'), undefined);
      assert.equal(declareSample(sample).value, edit);
    });
  });
}

describe('numbers', () => {
  for (const [kind, start, options, given, expected] of [
    ['float', 1, { min: 0, max: 2, step: 0.01 }, 0.5, 0.5],
    ['float', 1, { min: 0, max: 2, step: 0.01 }, 0.574, 0.57],
    ['float', 1, {}, 0.1 + 0.2, 0.3],
    ['float', 1, {}, 100.1 - 100, 0.1],
    ['float', 1, {}, 52.5200066123456, 52.5200066123456],
    ['float', 1, {}, -5000, -5000],
    ['float', 1, { range: [0, 2] }, 7, 7],
    ['float', 0, { step: 1e-7 }, 3.4e-7, 3e-7],
    ['float', 0.25, { min: 0.25, step: 0.5 }, 1, 1.25],
    ['float', 1.5, { step: 1 }, 1.5, 1.5],
    ['float', 0, { min: 0, max: 0.3, step: 0.1 }, 9, 0.3],
    ['int', 2, {}, 1.234, 1],
    ['int', 2, {}, -0.2, 0],
    ['int', 2, { min: -Infinity }, 7.6, 8],
    ['int', 2, {}, 1_700_000_000_001, 1_700_000_000_001],
    ['int', 12, { min: 0, max: 64 }, 80, 64],
    ['int', 1, { min: 1, step: 5 }, 9, 11],
    ['int', 0, { min: 0, max: 10, step: 4 }, 10, 8],
  ]) {
    it(`${kind} ${JSON.stringify(options)} set to ${given} is ${expected}`, () => {
      const handle = tweak[kind]('N', start, options);
      handle.set(given);
      assert.equal(handle.value, expected);
    });
  }

  for (const [declare, message] of [
    [() => tweak.int('Card/Radius', 80, { max: 64 }), 'Card/Radius: default 80 is above max 64'],
    [() => tweak.int('N', -1, { min: 0 }), 'N: default -1 is below min 0'],
    [() => tweak.int('N', 1.5), 'N: default 1.5 is not a whole number; use tweak.float'],
    [() => tweak.int('N', 1, { step: 0.5 }), 'N: step 0.5 is not a whole number; use tweak.float'],
    [() => tweak.float('N', 1, { min: 2, max: 0 }), 'N: min 2 is above max 0'],
    [() => tweak.float('N', 1, { step: 0 }), 'N: step 0 must be above 0'],
    [() => tweak.float('N', 1, { max: '5' }), 'N: max "5" is not a number'],
    [() => tweak.float('N', 1).set('2'), 'N: "2" is not a number'],
    [() => tweak.option('N', 'a'), 'N: default "a" is not in the list; pass { options: [...] }'],
    [() => tweak.option('N', 'a', { options: ['a', 'a'] }), 'N: an option is listed twice'],
    [() => tweak.int('A//B', 1), '"A//B" is not a tweak path; write one like "Card/Radius"'],
    [() => tweak.int(undefined, 1), 'undefined is not a tweak path; write one like "Card/Radius"'],
  ]) {
    it(`says: ${message}`, () => assert.throws(declare, { message }));
  }

  it('keeps any edit in range, on a step, free of noise and stable', () => {
    const steps = fc.constantFrom(0.001, 0.01, 0.05, 0.1, 0.25, 1, 3);
    const edits = fc.double({ min: -1e4, max: 1e4, noNaN: true });
    const check = fc.property(fc.integer({ min: -999, max: 999 }), steps, edits, (tenths, step, edit) => {
      const min = tenths / 10;
      const handle = tweak.float('N', min, { min, max: 200, step });
      handle.set(edit);
      const { value } = handle;
      assert.ok(value >= min && value <= 200);
      assert.match(String(value), /^-?\d+(\.\d{1,3})?$/);
      assert.ok(Math.abs((value - min) / step - Math.round((value - min) / step)) < 1e-6);
      handle.set(value);
      assert.equal(handle.value, value);
    });
    fc.assert(check, { seed: 1, numRuns: 1000 });
  });
});

describe('colors, with no browser to ask', () => {
  it('accepts every name and notation', () => {
    const handle = tweak.color('C', '#000');
    const notations = ['#FF08', 'rgba(1, 2, 3, .5)', 'hsl(1turn 5% 5%)', 'color(display-p3 1 0 0 / 50%)'];
    for (const color of [...Object.keys(KEYWORDS), 'transparent', 'currentColor', ...notations]) {
      handle.set(color);
      assert.equal(handle.value, color);
    }
  });

  it('refuses what is no color, or could end a declaration', () => {
    const handle = tweak.color('C', '#000');
    for (const text of [
      '',
      '#12',
      'rgb(1)',
      'inherit',
      'red; top: 0',
      'rgb(0 0 0) url(x)',
      'rgb(0 0 0 /*)',
      'var(--x)',
    ]) {
      assert.throws(() => handle.set(text), /is not a CSS color/, text);
    }
  });
});

it('an option list takes numbers and labeled values', () => {
  const size = tweak.option('Size', 1, { options: [1, { value: 2, label: 'Large' }] });
  tweakStore.apply({ Size: '2' });
  assert.equal(size.value, 2);
  assert.throws(() => size.set('Large'), { message: 'Size: "Large" is not one of 1, 2' });
});
