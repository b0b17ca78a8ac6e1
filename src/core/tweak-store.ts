import { ownedByApp } from '../base/setup.js';
import { changedValues } from './changed-values.js';
import { isWithin } from './paths.js';
import { resetsFor } from './resets.js';
import { editsOf, review } from './review.js';
import { type Entry, getStore } from './store.js';
import type { ApplyResult, TweakStore } from './types.js';

const isHandle = (entry?: Entry): entry is Exclude<Entry, { shape: 'monitor' }> => entry?.shape !== 'monitor';

/**
 * All tweaks and their edits. Empty in production.
 * @example tweakStore.apply({ 'Card/Layout/Radius': 20 });
 */
export const tweakStore: TweakStore = {
  list: () => [...getStore().entries.values()].filter(isHandle),

  get: (path) => [getStore().entries.get(path)].find(isHandle),

  changes: () => changedValues(),

  apply(values) {
    const store = getStore();
    const result: ApplyResult = { applied: [], adjusted: [], pending: [], rejected: [] };
    const findings = review(store, values);
    for (const finding of findings) {
      if (finding.outcome === 'rejected')
        result.rejected.push({ path: finding.path, reason: finding.reason });
      else result[finding.outcome].push(finding.path);
    }
    store.edit(editsOf(findings));
    return result;
  },

  reset(prefix = '') {
    const store = getStore();
    for (const cell of store.cells.values())
      if (cell.ended && isWithin(cell.path, prefix)) cell.ended = undefined;
    store.write(resetsFor(store, prefix));
  },

  subscribe: (listener, options) => ownedByApp(getStore().subscribers.add(listener, options?.signal)),
};
