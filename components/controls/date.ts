import { html } from 'lit';
import '../ui/fields/tl-date-field.js';
import { type Control, fieldFor } from './control.js';

export const dateControl: Control = (cell, buttons) =>
  html`<tl-date-field ${fieldFor(cell)}>${buttons}</tl-date-field>`;
