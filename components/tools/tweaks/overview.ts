import { history } from '../../../src/core/history.js';
import { getStore } from '../../../src/core/store.js';
import { reloadsAwaited } from './notices.js';

/** All that the tab shows of the store around its list. */
function overview(): unknown[] {
  const store = getStore();
  const { announcements, triedOn, edits } = store;
  const state = [
    announcements,
    triedOn,
    edits.problem,
    history.canUndo,
    history.canRedo,
    reloadsAwaited(store),
  ];
  return [...state, ...edits.values.keys(), ...store.editedCells()];
}

/** Calls back when more has changed than values, which a drag seldom causes. */
export function followOverview(changed: () => void, signal: AbortSignal): void {
  let last = overview();
  getStore().watchers.add(() => {
    const before = last;
    last = overview();
    if (last.length !== before.length || last.some((part, at) => part !== before[at])) changed();
  }, signal);
}
