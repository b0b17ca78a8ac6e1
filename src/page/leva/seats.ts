// Where a control's rows stand, and with which options.
import type { RowState } from '../../core/row-state.js';
import type { Held } from './control-store.js';
import { faceOf, SWITCH } from './faces.js';
import { rowPath } from './row-path.js';
import type { Spec } from './schema.js';
import { ownLabel } from './special-rows.js';
import type { Seat } from './value-row.js';

export type Field = keyof Held;

export const wantedPath = ({ folders, key, label, special }: Spec): string =>
  rowPath(
    folders.map(({ name }) => name),
    key,
    ownLabel(special) ?? label,
  );

export function optionsOf({ hint, folders, input }: Spec, disabled: boolean): RowState {
  return {
    ...(hint && { hint }),
    ...((disabled || input?.settings.editable === false) && { disabled: true }),
    ...(folders.some(({ collapsed }) => collapsed) && { folded: true }),
  };
}

/** A control's own row, and before it the switch of an optional one. */
export function seatsOf(spec: Spec, path: string, disabled: boolean): [Field, Seat][] {
  const face = spec.input && faceOf(spec.input);
  if (!face) return [];
  const own: [Field, Seat] = ['value', { path, face, options: optionsOf(spec, disabled && !spec.optional) }];
  const options = optionsOf({ ...spec, hint: '', input: undefined }, false);
  return spec.optional ? [['disabled', { path: `${path} on`, face: SWITCH, options }], own] : [own];
}
