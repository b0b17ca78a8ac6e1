import { quote } from '../base/errors.js';
import { findPageWide } from '../base/page-wide.js';
import { getSetup } from '../base/setup.js';
import { type Entry, getStore, type Store } from './store.js';
import type { TweakOptions } from './types.js';
import { assertPath } from './valid-path.js';

/** An entry, with the `when` of its newest declaration. */
export type Conditional = Entry & Pick<TweakOptions, 'when'>;

/**
 * Declares a path, or declares it again and returns the same handle. The shape is a name and not a class,
 * because the handle may come from another copy of the package.
 */
export function declare<
  Declaration extends { options: TweakOptions },
  Made extends Conditional & { redeclare(declaration: Declaration): void },
>(
  shape: Made['shape'],
  Shape: new (path: string, store: Store, declaration: Declaration) => Made,
  path: string,
  written: Declaration,
): Made {
  const { when } = written.options;
  if (when !== undefined && typeof when !== 'function')
    throw new TypeError(`${path}: when is ${quote(when)}; pass a function`);
  // Each render makes a new function, which is no new declaration.
  const declaration = when ? { ...written, options: { ...written.options, when: true } } : written;
  const store = getStore();
  getSetup()?.dev?.declared(path);
  const known = store.entries.get(path) as Made | undefined;
  if (known?.shape === shape) {
    known.redeclare(declaration);
    return given(known, when);
  }
  assertPath(path);
  store.assertFree(path, path);
  const entry = new Shape(path, store, declaration);
  store.add(entry);
  return given(entry, when);
}

function given<Made extends Conditional>(entry: Made, when: Made['when']): Made {
  if (when !== entry.when) entry.when = when;
  // A dev server's request scope, in src/node/server/values.
  findPageWide<{ declared(entry: Entry): void }>('server.v1')?.declared(entry);
  return 'declared' in entry ? (entry.declared() as Made) : entry;
}
