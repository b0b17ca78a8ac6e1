import { html } from 'lit';
import '../ui/fields/tl-text-field.js';
import { type Control, fieldFor } from './control.js';

export const stringControl: Control = (cell, buttons) =>
  html`<tl-text-field ${fieldFor(cell)}>${buttons}</tl-text-field>`;
