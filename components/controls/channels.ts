import { html } from 'lit';
import type { ChannelOptions } from '../../src/tools/styles/variable-place.js';
import '../ui/fields/tl-channels-field.js';
import { type Control, fieldFor } from './control.js';

/** For text that is the three channels of a color. */
export const channelsControl: Control = (cell, buttons) =>
  html`<tl-channels-field
    ${fieldFor(cell)}
    .writtenLike=${cell.declaration.default}
    .channels=${(cell.declaration.options as ChannelOptions).channels}
    >${buttons}</tl-channels-field
  >`;
