import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../../../../scripts/project.js';
import { Catalog } from '../../../../../src/node/source/tailwind/catalog.js';
import { loadVersion4 } from '../../../../../src/node/source/tailwind/version-4.js';

it('learns the utilities ahead of a preview, and lets the dev server work meanwhile', async (t) => {
  const tailwind = await loadVersion4(join(root, 'node_modules/tailwindcss'), undefined, new Set());
  const { mock } = t.mock.method(tailwind, 'cssOf');
  const catalog = new Catalog(tailwind, new Map());
  const learning = catalog.learnFamilies();
  await new Promise(setImmediate);
  const atFirstTurn = mock.callCount();
  await learning;
  const all = mock.callCount();
  assert.ok(atFirstTurn > 0 && atFirstTurn < all / 10, `${atFirstTurn} of ${all}`);
  assert.ok(
    catalog.families.find(({ longhands }) => longhands.join() === 'padding-top').roots.includes('pt'),
  );
  assert.equal(mock.callCount(), all);
});
