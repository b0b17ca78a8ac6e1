import { type Entry, getStore, Store } from '../../../core/store.js';
import type { TweakValue } from '../../../core/types.js';

/** An entry that has a value. */
export type Valued = Exclude<Entry, { shape: 'action' | 'monitor' }>;
/** What a handle's constructor takes. Only that handle's class looks inside. */
export type Declaration = object;

const MOST_SHADOWS = 50;
const shadows = new WeakMap<Valued, Map<string, Valued>>();

export const declarationOf = (handle: Valued): Declaration =>
  Reflect.get(handle, 'declaration') ?? handle.cells[0]?.declaration;

/**
 * A twin of a handle in a store of its own, which has a request's edits. It checks them and works out its value
 * as any handle does, and the handle that all requests share stays as it is.
 */
export function shadowOf(
  handle: Valued,
  declaration: Declaration,
  edits: ReadonlyMap<string, TweakValue>,
): Valued {
  const shared = getStore();
  const values = handle.cells.map(({ path }) => {
    return [path, shared.testValue(path) ?? edits.get(path) ?? shared.editAt(path)] as const;
  });
  const known = shadows.get(handle) ?? new Map<string, Valued>();
  shadows.set(handle, known);
  const key = JSON.stringify(values);
  let shadow = known.get(key);
  if (shadow) shadow.redeclare(declaration as never);
  else {
    const store = new Store();
    store.testValues = shared.testValues;
    // Unlike a saved edit, this is not ended by a default of the same value.
    store.tryOn({ name: '', values: new Map(values) });
    const Shape = handle.constructor as new (path: string, store: Store, declaration: Declaration) => Valued;
    shadow = new Shape(handle.path, store, declaration);
    if (known.size >= MOST_SHADOWS) known.clear();
    known.set(key, shadow);
  }
  return shadow;
}
