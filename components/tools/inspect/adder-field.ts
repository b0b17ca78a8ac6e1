import { html, type TemplateResult } from 'lit';
import { history } from '../../../src/core/history.js';
import { codeField } from '../../ui/fields/tl-code-field.js';
import type { Inspector } from './inspect-view.js';

interface Adder {
  label: string;
  placeholder: string;
  add(text: string): void;
  check?(text: string): string | undefined;
}

/** An empty row that adds what is typed in it. */
export function adderField(inspector: Inspector, { label, placeholder, add, check }: Adder): TemplateResult {
  const checkFilled = (text: string): string | undefined => (text.trim() ? check?.(text) : undefined);
  const addFilled = (text: string): void => {
    inspector.edit(() => text.trim() && add(text));
    history.endGesture();
  };
  return html`<div class="line across">
    ${codeField({ label, placeholder, value: '', check: checkFilled }, addFilled)}
  </div>`;
}
