import { report } from '../../base/errors.js';
import type { Conditional } from '../../core/declare.js';
import type { Store } from '../../core/store.js';
import type { TweakOptions } from '../../core/types.js';

type Asked = Pick<TweakOptions, 'when'>;

/** Found again only once the declarations have changed, since there may be thousands. */
let found: { store: Store; revision: number; all: [path: string, newest: () => Asked][] } | undefined;
const reported = new Set<string>();

function conditionsIn(store: Store): [string, () => Asked][] {
  if (found?.store === store && found.revision === store.revision) return found.all;
  found = { store, revision: store.revision, all: [] };
  for (const entry of store.entries.values() as Iterable<Conditional>) {
    if (entry.when) found.all.push([entry.path, () => entry]);
    if (entry.shape !== 'template') continue;
    for (const cell of entry.cells)
      if (cell.declaration.options.when) found.all.push([cell.path, () => cell.declaration.options]);
  }
  return found.all;
}

export const hasConditions = (store: Store): boolean => conditionsIn(store).length > 0;

/** The tweaks and parts whose `when` is false now. One that throws keeps its row. */
export function hiddenPaths(store: Store): string[] {
  return conditionsIn(store).flatMap(([path, newest]) => {
    try {
      return newest().when?.() ? [] : path;
    } catch (error) {
      if (!reported.has(path)) report(`when of ${path} threw`, error);
      reported.add(path);
      return [];
    }
  });
}
