import { html } from 'lit';
import { choicesOf } from '../../src/core/kinds/option.js';
import type { ChoiceOptions } from '../../src/core/types.js';
import '../ui/fields/tl-choice-field.js';
import { type Control, fieldFor } from './control.js';

export const optionControl: Control = (cell, buttons) =>
  html`<tl-choice-field ${fieldFor(cell)} .choices=${choicesOf(cell.declaration.options as ChoiceOptions)}
    >${buttons}</tl-choice-field
  >`;
