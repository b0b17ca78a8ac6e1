import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parseNumber } from '../../../../src/base/numbers.js';
import { formatNumber, scaleOf, valueAt } from '../../../../src/core/kinds/number-scale.js';

for (const [fallback, options, whole, expected] of [
  [150, {}, true, [0, 500, 1]],
  [0, {}, true, [-100, 100, 1]],
  [0, {}, false, [-1, 1, 0.01]],
  [0.9, {}, false, [0, 1, 0.01]],
  [0.002, {}, false, [0, 0.005, 0.00001]],
  [-3, {}, true, [-10, 10, 1]],
  [5, { min: 5 }, true, [5, 10, 1]],
  [-8, { max: -5 }, true, [-20, -5, 1]],
  [300, { min: 0, range: [0, 2000] }, false, [0, 2000, 10]],
]) {
  it(`a default of ${fallback} with ${JSON.stringify(options)} gets the slider and step ${expected}`, () => {
    const { low, high, step } = scaleOf(fallback, options, whole);
    assert.deepEqual([low, high, step], expected);
  });
}

it('a slider reaches both its ends and snaps between them', () => {
  const scale = scaleOf(0.2, { range: [0, 0.955] }, false);
  assert.deepEqual(
    [-1, 0.5, 2].map((position) => valueAt(scale, position)),
    [0, 0.48, 0.955],
  );
});

it('a number is padded to its step and never cut', () => {
  const scale = scaleOf(1, { step: 0.01 }, false);
  assert.deepEqual(
    [0.9, 0.125, 0.1 + 0.2].map((n) => formatNumber(scale, n)),
    ['0.90', '0.125', '0.30'],
  );
});

it('typed numbers may have a comma, a real minus or full-width digits', () => {
  assert.deepEqual(['0,75', ' −5 ', '１２', '.5', '1e3'].map(parseNumber), [0.75, -5, 12, 0.5, 1000]);
  for (const text of ['', 'abc', '1,000.5', '0x10', 'Infinity', '1e999', '1,000', '2²'])
    assert.equal(parseNumber(text), undefined);
});
