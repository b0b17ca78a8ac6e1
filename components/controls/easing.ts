import { html } from 'lit';
import { labelOf } from '../../src/core/paths.js';
import type { Timing } from '../../src/core/templates/values.js';
import '../ui/fields/tl-easing-field.js';
import { type Control, fieldFor } from './control.js';

export const easingControl: Control = (cell, buttons) =>
  html`<tl-easing-field
    ${fieldFor(cell)}
    .ghost=${cell.declaration.default}
    .motion=${{ ...timingOf(cell.owner.current), name: labelOf(cell.owner.path) }}
    >${buttons}</tl-easing-field
  >`;

/** The timing in a template's value, as far as it has one. */
export function timingOf(value: unknown): Timing {
  const { easing, duration, delay } = value as Partial<Timing>;
  return {
    easing: String(easing),
    duration: Number.isFinite(duration) ? Math.max(0, Number(duration)) : 600,
    delay: Number.isFinite(delay) ? Number(delay) : 0,
  };
}
