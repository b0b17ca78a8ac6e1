import { counted } from '../../../src/base/counted.js';
import type { Edit, Entry, Store } from '../../../src/core/store.js';
import { reloadAndReopen } from '../../../src/page/overlay/reload.js';
import { cssVariables } from '../../../src/tools/styles/css-variables.js';
import type { Notice } from '../../ui/look/status.js';
import { awaitsReload } from './rows.js';

/** Found again only once the declarations have changed, since there may be thousands. */
let mayAwaitReload: { revision: number; entries: Entry[] } | undefined;

/** How many changes are waiting for a reload. */
export function reloadsAwaited({ revision, entries }: Store): number {
  if (mayAwaitReload?.revision !== revision) {
    const found = [...entries.values()].filter(
      ({ options, shape }) => options.reload || shape === 'template',
    );
    mayAwaitReload = { revision, entries: found };
  }
  let count = 0;
  for (const entry of mayAwaitReload.entries)
    count += entry.shape === 'action' ? Number(entry.hasRun) : entry.cells.filter(awaitsReload).length;
  return count;
}

/** What stays true of the store as a whole, to be said above the footer. */
export function standingNotices(store: Store, discard: (edits: Edit[]) => void): Notice[] {
  const notices: Notice[] = [];
  const { problem, values } = store.edits;
  if (problem) {
    notices.push({
      text: `Not saving: this browser’s storage is ${problem}. Edits last until a reload.`,
      tone: 'error',
    });
  }

  const reloads = reloadsAwaited(store);
  if (reloads) {
    const action = { label: 'Reload', run: reloadAndReopen };
    notices.push({ text: `${counted(reloads, 'change')} waiting for a reload`, tone: 'changed', action });
  }

  const { unreadable } = cssVariables();
  if (unreadable.length) {
    const hosts = [...new Set(unreadable.map((url) => new URL(url, location.href).host))].join(', ');
    notices.push({
      text: `CSS variables: ${counted(unreadable.length, 'stylesheet')} from ${hosts} cannot be read`,
    });
  }

  const pending = [...values.keys()].filter((path) => !store.cells.has(path));
  if (pending.length) {
    const action = { label: 'Discard', run: () => discard(pending.map((path) => [path, undefined])) };
    notices.push({
      text: `${counted(pending.length, 'edit')} kept for tweaks that are not declared here`,
      action,
    });
  }
  return notices;
}
