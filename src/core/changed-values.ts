import { editedValue } from './cell.js';
import { isTweakValue } from './kinds/kind.js';
import { isWithin } from './paths.js';
import { getStore } from './store.js';
import type { TweakValues } from './types.js';

/** The edits in a group, by path, also those of tweaks that are not declared here. */
export function changedValues(group = ''): TweakValues {
  const { edits, cells } = getStore();
  return Object.fromEntries(
    [...edits.values].flatMap(([path, saved]) => {
      if (!isWithin(path, group)) return [];
      const cell = cells.get(path);
      if (!cell) return isTweakValue(saved) ? [[path, saved]] : [];
      // Not the cell's value, which may be that of a set that is being tried on.
      const value = editedValue(cell.declaration, saved);
      return value !== undefined && cell.isEdit(value) ? [[path, value]] : [];
    }),
  );
}
