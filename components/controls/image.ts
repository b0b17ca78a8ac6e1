import { html } from 'lit';
import { isFileName } from '../../src/core/files/file-name.js';
import { fileUrls } from '../../src/core/files/file-urls.js';
import { getSetup } from '../../src/base/setup.js';
import '../ui/fields/tl-image-field.js';
import { type Control, fieldFor } from './control.js';

export const imageControl: Control = (cell, buttons) => {
  const { value } = cell;
  const url = isFileName(value) ? fileUrls().get(value) : value;
  // The remote page need not have the device's file.
  const isLost = url === null && !getSetup()?.remote;
  return html`<tl-image-field ${fieldFor(cell)} .url=${url ?? ''} .isLost=${isLost}
    >${buttons}</tl-image-field
  >`;
};
