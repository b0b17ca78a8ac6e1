import { css, html, nothing, type TemplateResult } from 'lit';
import { defineElement } from '../element/define-element.js';
import { setProperties } from '../element/set-properties.js';
import { Field } from './field.js';

/** A boolean. The whole row toggles it. */
export class SwitchField extends Field<boolean> {
  static override styles = [
    Field.styles,
    css`
      .label,
      input {
        cursor: pointer;
      }
      .label {
        flex: auto;
        align-self: stretch;
        max-width: none;
        align-content: center;
      }
      input {
        flex: none;
        width: 2.4em;
        height: 1.35em;
        margin: 0 4px;
        padding: 2px;
        border-radius: 1em;
        background: color-mix(in srgb, var(--tl-dim) 70%, var(--tl-field));
        appearance: none;
      }
      input::before {
        content: '';
        display: block;
        height: 100%;
        aspect-ratio: 1;
        border-radius: 50%;
        background: var(--tl-bg);
      }
      input:checked {
        background: var(--tl-accent);
      }
      input:checked::before {
        translate: 1.05em;
      }
      input:focus-visible {
        outline-offset: 2px;
      }
      @media (prefers-reduced-motion: no-preference) {
        input::before {
          transition: translate 0.12s;
        }
      }
      @media (forced-colors: active) {
        input {
          border: 1px solid CanvasText;
          background: Canvas;
          forced-color-adjust: none;
        }
        input::before {
          background: CanvasText;
        }
        input:checked {
          background: Highlight;
        }
        input:checked::before {
          background: HighlightText;
        }
      }
    `,
  ];

  protected renderControl(): TemplateResult {
    return html`<input
      id="control"
      type="checkbox"
      role="switch"
      aria-description=${this.description ?? nothing}
      ${setProperties({ checked: this.value })}
      @change=${(event: Event) => this.commit((event.target as HTMLInputElement).checked)}
    />`;
  }
}

defineElement('tl-switch-field', SwitchField);
