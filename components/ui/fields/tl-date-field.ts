import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { date } from '../../../src/core/kinds/date.js';
import { defineElement } from '../element/define-element.js';
import { Field } from './field.js';

/** A day, as `YYYY-MM-DD`, in the browser's own date control. */
export class DateField extends Field<string> {
  static override styles = [
    Field.styles,
    css`
      .entry {
        flex: none;
      }
    `,
  ];

  private get control(): HTMLInputElement | null {
    return this.renderRoot.querySelector('input');
  }

  /** Assigning the value that it already has would restart the segment that is being typed. */
  private showValue(): void {
    if (this.control && this.control.value !== this.value) this.control.value = this.value;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('value')) this.showValue();
  }

  private onInput(): void {
    const day = this.control?.value;
    // Typing 2027 passes through the years 2, 20 and 202.
    if (date.accepts(day, {}) && !day.startsWith('0')) this.input(day);
  }

  private onBlur(): void {
    const day = this.control?.value;
    if (date.accepts(day, {}) && day !== this.value) this.input(day);
    else this.showValue();
    this.endGesture();
  }

  protected renderControl(): TemplateResult {
    return html`<input
      id="control"
      class="entry mono"
      type="date"
      max="9999-12-31"
      required
      aria-description=${this.description ?? nothing}
      @input=${this.onInput}
      @blur=${this.onBlur}
    />`;
  }
}

defineElement('tl-date-field', DateField);
