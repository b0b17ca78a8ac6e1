import { quote } from '../../base/errors.js';
import { pageWide } from '../../base/page-wide.js';
import type { Member } from '../../page/objects/members.js';

export const watches = (): Map<string, { read(): unknown }> => pageWide('watches.v1', () => new Map());

/** What the id of a watch's row starts with, before its name. */
export const WATCH_ID = 'watch:';

/** A watch's value now, as a root for the object view. */
export function readWatch(name: string): Member {
  const id = WATCH_ID + name;
  try {
    return { id, name, held: { value: watches().get(name)?.read() } };
  } catch (error) {
    return { id, name: `${name} threw`, held: { value: error } };
  }
}

/**
 * Shows a value live in the Console. `read` is called only while someone looks. A second watch of one name
 * replaces the first. Returns the function that stops it.
 * @example watch('cart', () => cart);
 */
export function watch(name: string, read: () => unknown): () => void {
  if (typeof read !== 'function')
    throw new TypeError(`watch: ${name} needs a function that gives its value; got ${quote(read)}`);
  const entry = { read };
  watches().set(name, entry);
  return () => void (watches().get(name) === entry && watches().delete(name));
}
