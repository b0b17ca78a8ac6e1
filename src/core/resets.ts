import { isWithin } from './paths.js';
import type { Edit, Store } from './store.js';

/** The edits that would reset a group. */
export function resetsFor({ edits }: Store, group = ''): Edit[] {
  return [...edits.values.keys()].filter((path) => isWithin(path, group)).map((path) => [path, undefined]);
}
