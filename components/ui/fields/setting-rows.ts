// A tool's own settings, as rows. Each takes the value and what to do with a new one.
import { html, type TemplateResult } from 'lit';
import { scaleOf } from '../../../src/core/kinds/number-scale.js';
import type { NumberOptions } from '../../../src/core/types.js';
import { setProperties } from '../element/set-properties.js';
import type { FieldInput } from './field.js';
import './tl-choice-field.js';
import './tl-number-field.js';
import './tl-switch-field.js';

const passOn =
  <Value>(set: (value: Value) => void) =>
  ({ detail }: FieldInput<Value>): void =>
    set(detail);

export function choiceRow<Value extends string>(
  label: string,
  all: readonly Value[],
  value: Value,
  set: (value: Value) => void,
): TemplateResult {
  const choices = all.map((choice) => ({ value: choice, label: choice }));
  const properties = setProperties({ label, choices, value });
  return html`<tl-choice-field ${properties} @tl-input=${passOn(set)}></tl-choice-field>`;
}

/** `options` must give the slider's ends. A step is 1 unless it says otherwise. */
export function numberRow(
  label: string,
  value: number,
  options: NumberOptions & { whole?: boolean },
  set: (value: number) => void,
): TemplateResult {
  const scale = scaleOf(0, { step: 1, ...options }, !!options.whole);
  const properties = setProperties({ label, scale, unit: options.unit ?? '', value });
  return html`<tl-number-field ${properties} @tl-input=${passOn(set)}></tl-number-field>`;
}

export function switchRow(label: string, value: boolean, set: (value: boolean) => void): TemplateResult {
  const properties = setProperties({ label, value });
  return html`<tl-switch-field ${properties} @tl-input=${passOn(set)}></tl-switch-field>`;
}
