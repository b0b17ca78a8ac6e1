import { html, type TemplateResult } from 'lit';
import { type Cell, judge } from '../../src/core/cell.js';
import { scaleOf } from '../../src/core/kinds/number-scale.js';
import type { NumberOptions } from '../../src/core/types.js';
import '../ui/fields/tl-number-field.js';
import { fieldFor } from './control.js';

export const floatControl = (cell: Cell, buttons: unknown, whole = false): TemplateResult => {
  const options: NumberOptions = cell.declaration.options;
  const scale = scaleOf(Number(cell.declaration.default), options, whole);
  const allowed = (typed: number): number => {
    const verdict = judge(cell.declaration, typed);
    return 'value' in verdict ? Number(verdict.value) : typed;
  };
  return html`<tl-number-field
    ${fieldFor(cell)}
    .scale=${scale}
    .constrain=${allowed}
    .unit=${options.unit ?? ''}
    >${buttons}</tl-number-field
  >`;
};
