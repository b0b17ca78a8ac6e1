import { html } from 'lit';
import '../ui/fields/tl-range-field.js';
import type { Control } from './control.js';
import { partsRow } from './parts.js';

export const rangeControl: Control = ({ owner }, buttons) =>
  partsRow(owner, false, (properties) => html`<tl-range-field ${properties}>${buttons}</tl-range-field>`);
