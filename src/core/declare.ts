import { findPageWide } from '../base/page-wide.js';
import { getSetup } from '../base/setup.js';
import { assertPath } from './paths.js';
import { type Entry, getStore, type Store } from './store.js';

/**
 * Declares a path, or declares it again and returns the same handle. The shape is a name and not a class,
 * because the handle may come from another copy of the package.
 */
export function declare<Declaration, Made extends Entry & { redeclare(declaration: Declaration): void }>(
  shape: Made['shape'],
  Shape: new (path: string, store: Store, declaration: Declaration) => Made,
  path: string,
  declaration: Declaration,
): Made {
  const store = getStore();
  getSetup()?.dev?.declared(path);
  const known = store.entries.get(path) as Made | undefined;
  if (known?.shape === shape) {
    known.redeclare(declaration);
    return given(known);
  }
  assertPath(path);
  store.assertFree(path, path);
  const entry = new Shape(path, store, declaration);
  store.add(entry);
  return given(entry);
}

function given<Made extends Entry>(entry: Made): Made {
  // A dev server's request scope, in src/node/server/values.
  findPageWide<{ declared(entry: Entry): void }>('server.v1')?.declared(entry);
  return entry.shape === 'action' ? entry : (entry.declared() as Made);
}
