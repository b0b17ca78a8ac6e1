import type { Cell } from '../../src/core/cell.js';
import { labelOf } from '../../src/core/paths.js';
import type { Renderer } from '../ui/element/on-demand.js';
import { setProperties } from '../ui/element/set-properties.js';

/** @param buttons More buttons for the row, beside its reset. */
export type Control = Renderer<[cell: Cell, buttons: unknown]>;

/** Sets what every field takes from its cell. */
export function fieldFor({ path, value, edited, problem, declaration }: Cell): unknown {
  const description = declaration.options.hint;
  return setProperties({ label: labelOf(path), value, description, edited: edited || !!problem });
}
