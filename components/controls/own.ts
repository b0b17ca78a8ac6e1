import { html } from 'lit';
import { attempt } from '../../src/base/errors.js';
import type { OwnOptions } from '../../src/core/define-kind.js';
import { isEncoded } from '../../src/core/kinds/encoded.js';
import { judge } from '../../src/core/cell.js';
import '../ui/fields/tl-own-field.js';
import { type Control, fieldFor } from './control.js';

/** For a kind of the app's. With no control of its own, and on the remote page, its value is typed as text. */
export const ownControl: Control = (cell, buttons) => {
  const { declaration, owner } = cell;
  const { kind, options } = declaration;
  if (!(options as OwnOptions).definition?.control) {
    const readText = (text: string) => {
      const verdict = judge(declaration, typeof declaration.default === 'string' ? text : parsed(text));
      return 'value' in verdict ? { value: verdict.value } : { problem: `${verdict.reason}.` };
    };
    return html`<tl-checked-field ${fieldFor(cell)} .readText=${readText}>${buttons}</tl-checked-field>`;
  }
  const store = (value: unknown): unknown =>
    isEncoded(declaration) ? kind.encoding?.encode(value, options) : value;
  return html`<tl-own-field ${fieldFor(cell)} .options=${options} .shown=${owner.current} .store=${store}
    >${buttons}</tl-own-field
  >`;
};

const parsed = (text: string): unknown => attempt(() => JSON.parse(text)) ?? text;
