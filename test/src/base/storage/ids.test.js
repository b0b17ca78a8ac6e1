import assert from 'node:assert/strict';
import { it } from 'node:test';
import { newId } from '../../../../src/base/storage/idb-shelf.js';

it('sets and designs that are added at once keep their order', () => {
  const ids = Array.from({ length: 100 }, newId);
  assert.deepEqual(ids.toSorted(), ids);
});
