import { pageWide } from '../../base/page-wide.js';
import { isRecord } from '../../base/same-data.js';
import { LocalShelf } from '../../base/storage/local-shelf.js';

// What could not be stored still holds until the page is left.
export const preferenceState = () =>
  pageWide('preferences.v1', () => ({
    shelf: new LocalShelf('overlay'),
    unsaved: new Map<string, unknown>(),
  }));

/** Something that the user has arranged, such as the window's place. It comes from storage, so check it. */
export function readPreference(name: string): unknown {
  const { shelf, unsaved } = preferenceState();
  return unsaved.has(name) ? unsaved.get(name) : shelf.read(name);
}

/** The fields of a preference that are numbers. */
export function readNumbers<Key extends string>(name: string): Partial<Record<Key, number>> {
  const saved = readPreference(name);
  const fields = Object.entries(isRecord(saved) ? saved : {});
  return Object.fromEntries(fields.filter(([, n]) => Number.isFinite(n))) as Partial<Record<Key, number>>;
}
