import assert from 'node:assert/strict';
import { it } from 'node:test';
import { counted, withCommas } from '../../../src/base/counted.js';

it('counts are written as in English', () => {
  for (const count of [0, 0.1, 999, 1000, -100_000, 250_000, 16_000_000])
    assert.equal(withCommas(count), count.toLocaleString('en-US'));
  assert.deepEqual([counted(1, 'edit'), counted(2000, 'edit')], ['1 edit', '2,000 edits']);
});
