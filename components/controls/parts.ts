// What the controls of vectors and ranges share.
import { html, type TemplateResult } from 'lit';
import { type Cell, editedValue } from '../../src/core/cell.js';
import { history } from '../../src/core/history.js';
import { scaleOf } from '../../src/core/kinds/number-scale.js';
import { labelOf } from '../../src/core/paths.js';
import type { Edit } from '../../src/core/store.js';
import type { NumberOptions } from '../../src/core/types.js';
import { setProperties } from '../ui/element/set-properties.js';
import type { FieldInput } from '../ui/fields/field.js';
import type { NumberPart } from '../ui/fields/parts-field.js';

/** @param isSigned Whether a slider with no limits reaches as far below zero as above. */
function partsOf(cells: readonly Cell[], isSigned: boolean): NumberPart[] {
  // One guess for all, so that equal numbers are equally far along.
  const defaults = cells.map(({ declaration }) => Number(declaration.default));
  const size = Math.max(...defaults.map(Math.abs));
  const like = isSigned || defaults.some((number) => number < 0) ? -size : size;
  return cells.map(({ path, declaration }) => {
    const options: NumberOptions = declaration.options;
    return {
      label: labelOf(path),
      scale: scaleOf(like, options, false),
      unit: options.unit ?? '',
      constrain: (typed) => Number(editedValue(declaration, typed) ?? typed),
    };
  });
}

/** The row of all the cells of `owner`. `field` gets what sets its element's properties. */
export function partsRow(
  { path, cells, options, current }: Cell['owner'],
  isSigned: boolean,
  field: (properties: unknown) => TemplateResult,
): TemplateResult {
  const edit = (event: Event, edits: Edit[], gesture?: string): void => {
    event.stopPropagation();
    history.edit(edits, gesture);
  };
  // Every part is written each time, so that the undo of a gesture's first step covers them all.
  const input = (event: FieldInput<number[]>): void =>
    edit(
      event,
      cells.map((cell, at) => [cell.path, editedValue(cell.declaration, event.detail[at])]),
      path,
    );
  const reset = (event: Event): void =>
    edit(
      event,
      cells.map((cell) => [cell.path, undefined]),
    );
  const properties = setProperties({
    label: labelOf(path),
    description: options.hint,
    value: Object.values(current as object),
    parts: partsOf(cells, isSigned),
    edited: cells.some(({ edited, problem }) => edited || problem),
  });
  return html`<div @tl-input=${input} @tl-reset=${reset}>${field(properties)}</div>`;
}
