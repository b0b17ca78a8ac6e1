import { css, html, nothing, type TemplateResult } from 'lit';
import { defineElement } from '../element/define-element.js';
import { setProperties } from '../element/set-properties.js';
import { Field } from './field.js';

/** Text. Each keystroke is an input. */
export class TextField extends Field<string> {
  static override styles = [
    Field.styles,
    css`
      .entry {
        flex: 1;
        width: 0;
      }
      /* The text box takes the room that a button before it would need. */
      slot,
      .row > .icon-button {
        order: 1;
      }
      textarea.entry {
        height: auto;
        max-height: 10em;
        margin: 3px 0;
        padding: 4px;
        text-align: left;
        resize: none;
        field-sizing: content;
      }
    `,
  ];

  /** An `<input>` drops line breaks. Once there have been some, the box stays a text area under the caret. */
  #multiline = false;

  #onInput(event: Event): void {
    this.input((event.target as HTMLInputElement).value);
  }

  protected renderControl(): TemplateResult {
    this.#multiline ||= /[\r\n]/.test(this.value);
    const description = this.description ?? nothing;
    return this.#multiline
      ? html`<textarea
          id="control"
          class="entry"
          spellcheck="false"
          aria-description=${description}
          ${setProperties({ value: this.value })}
          @input=${this.#onInput}
          @blur=${this.endGesture}
        ></textarea>`
      : html`<input
          id="control"
          class="entry"
          type="text"
          dir="auto"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          aria-description=${description}
          ${setProperties({ value: this.value })}
          @input=${this.#onInput}
          @change=${this.endGesture}
          @blur=${this.endGesture}
        />`;
  }
}

defineElement('tl-text-field', TextField);
