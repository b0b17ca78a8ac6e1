import { html } from 'lit';
import '../ui/fields/tl-color-field.js';
import { type Control, fieldFor } from './control.js';

export const colorControl: Control = (cell, buttons) =>
  html`<tl-color-field ${fieldFor(cell)} .writtenLike=${cell.declaration.default}
    >${buttons}</tl-color-field
  >`;
