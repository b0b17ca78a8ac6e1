import { html } from 'lit';
import '../ui/fields/tl-switch-field.js';
import { type Control, fieldFor } from './control.js';

export const boolControl: Control = (cell, buttons) =>
  html`<tl-switch-field ${fieldFor(cell)}>${buttons}</tl-switch-field>`;
