import { type ElementPart, html, noChange, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { type Cell, judge } from '../../src/core/cell.js';
import type { KindName } from '../../src/core/kinds/index.js';
import { scaleOf } from '../../src/core/kinds/number-scale.js';
import { choicesOf } from '../../src/core/kinds/option.js';
import { labelOf } from '../../src/core/paths.js';
import type { ChoiceOptions, NumberOptions } from '../../src/core/types.js';
import '../ui/fields/tl-choice-field.js';
import '../ui/fields/tl-color-field.js';
import type { Timing } from '../ui/fields/tl-curve.js';
import '../ui/fields/tl-date-field.js';
import '../ui/fields/tl-easing-field.js';
import '../ui/fields/tl-number-field.js';
import '../ui/fields/tl-switch-field.js';
import '../ui/fields/tl-text-field.js';

/** Sets what every field takes from its cell. */
const fieldFor = directive(
  class extends Directive {
    render(_cell: Cell): typeof noChange {
      return noChange;
    }

    override update({ element }: ElementPart, [cell]: [Cell]): typeof noChange {
      const { path, value, edited, problem, declaration } = cell;
      const description = declaration.options.hint;
      Object.assign(element, { label: labelOf(path), value, description, edited: edited || !!problem });
      return noChange;
    }
  },
);

const number = (whole: boolean) => (cell: Cell, buttons: unknown) => {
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

/** The control of each kind. */
const controls: Record<KindName, (cell: Cell, buttons: unknown) => TemplateResult> = {
  int: number(true),
  float: number(false),
  bool: (cell, buttons) => html`<tl-switch-field ${fieldFor(cell)}>${buttons}</tl-switch-field>`,
  string: (cell, buttons) => html`<tl-text-field ${fieldFor(cell)}>${buttons}</tl-text-field>`,
  date: (cell, buttons) => html`<tl-date-field ${fieldFor(cell)}>${buttons}</tl-date-field>`,
  color: (cell, buttons) =>
    html`<tl-color-field ${fieldFor(cell)} .writtenLike=${cell.declaration.default}
      >${buttons}</tl-color-field
    >`,
  option: (cell, buttons) =>
    html`<tl-choice-field ${fieldFor(cell)} .choices=${choicesOf(cell.declaration.options as ChoiceOptions)}
      >${buttons}</tl-choice-field
    >`,
  easing: (cell, buttons) =>
    html`<tl-easing-field
      ${fieldFor(cell)}
      .ghost=${cell.declaration.default}
      .motion=${{ ...timingOf(cell.owner.current), name: labelOf(cell.owner.path) }}
      >${buttons}</tl-easing-field
    >`,
};

/** @param buttons More buttons for the row, beside its reset. */
export function renderControl(cell: Cell, buttons: unknown): TemplateResult | undefined {
  return controls[cell.declaration.kind.name as KindName]?.(cell, buttons);
}

/** The timing in a template's value, as far as it has one. */
export function timingOf(value: unknown): Timing {
  const { easing, duration, delay } = value as Partial<Timing>;
  return {
    easing: String(easing),
    duration: Number.isFinite(duration) ? Math.max(0, Number(duration)) : 600,
    delay: Number.isFinite(delay) ? Number(delay) : 0,
  };
}
