import { css, type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { Field } from './field.js';

/** A field whose control lies under its label, on the same ground. */
export abstract class TallField<Value> extends Field<Value> {
  static override styles: CSSResultGroup = [
    Field.styles,
    css`
      .label {
        flex: 1;
        max-width: none;
      }
      .body {
        padding: 0 4px 4px;
      }
    `,
  ];

  protected abstract renderBody(): unknown;

  protected renderControl(): unknown {
    return nothing;
  }

  protected override reset(event: Event): void {
    // Its inputs may lie in other shadow roots, so the row takes the focus from the button that is about to go.
    this.renderRoot.querySelector<HTMLElement>('.row')?.focus({ preventScroll: true });
    super.reset(event);
  }

  override render(): TemplateResult {
    return html`<div
      class="well"
      role="group"
      aria-label=${this.label}
      aria-description=${this.description ?? nothing}
    >
      ${super.render()}${this.renderBody()}
    </div>`;
  }
}
