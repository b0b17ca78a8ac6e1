import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Reading } from '../../../src/page/typing/reading.js';
import { defineElement } from '../element/define-element.js';
import { setProperties } from '../element/set-properties.js';
import type { FieldInput } from './field.js';
import { TypedField } from './typed-field.js';

/** Text that means something only once it is whole, such as a CSS value. It is handed in on Enter. */
export class CodeField extends TypedField<string> {
  static override styles = [
    TypedField.styles,
    css`
      .entry {
        flex: 1 1 0;
      }
      slot,
      .row > .icon-button {
        order: 1;
      }
    `,
  ];

  /** What is wrong with a text, if anything. */
  @property({ attribute: false }) check: (text: string) => string | undefined = () => undefined;

  protected read(text: string): Reading<string> {
    const problem = this.check(text);
    return problem === undefined ? { value: text } : { problem };
  }
}

defineElement('tl-code-field', CodeField);

export function codeField(properties: Partial<CodeField>, set: (text: string) => void): TemplateResult {
  const input = ({ detail }: FieldInput<string>): void => set(detail);
  return html`<tl-code-field ${setProperties(properties)} @tl-input=${input}></tl-code-field>`;
}
