import { html } from 'lit';
import { isEncoded } from '../../src/core/kinds/encoded.js';
import '../ui/fields/tl-color-field.js';
import { type Control, fieldFor } from './control.js';

export const colorControl: Control = (cell, buttons) =>
  html`<tl-color-field
    ${fieldFor(cell)}
    .writtenLike=${cell.declaration.default}
    .isOpaque=${isEncoded(cell.declaration)}
    >${buttons}</tl-color-field
  >`;
