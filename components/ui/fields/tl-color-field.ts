import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../../src/base/errors.js';
import { color } from '../../../src/core/kinds/color.js';
import { paintedHex } from '../../../src/page/color/painted-hex.js';
import { isComposing } from '../../../src/page/focus.js';
import type { Reading } from '../../../src/page/typing/reading.js';
import { defineElement } from '../element/define-element.js';
import type { FieldInput } from './field.js';
import { swatch, swatchStyles } from './swatch.js';
import type { ColorPicker } from './tl-color-picker.js';
import { type Readers, TypedField } from './typed-field.js';

/** A CSS color, typed or picked. The picker and its libraries load when it first opens. */
export class ColorField extends TypedField<string> {
  static override styles = [
    TypedField.styles,
    swatchStyles,
    css`
      .row > .pick {
        margin-right: -2px;
      }
    `,
  ];

  /** A color whose notation the picker keeps. Default: the value. */
  @property({ attribute: false }) writtenLike: string | undefined;
  /** Whether it holds only `#rrggbb`, as a color that is a number does. */
  @property({ type: Boolean }) isOpaque = false;
  /** Set while the picker is open, or loading. */
  @state() private picking: AbortController | undefined;
  @state() private failure = '';
  private picker: ColorPicker | undefined;

  protected read(text: string, readers: Readers | undefined): Reading<string> | undefined {
    const reading = color.accepts(text, {}) ? { value: text.trim() } : readers?.readTypedColor(text);
    return this.isOpaque && reading?.value ? paintedHex(reading.value) : reading;
  }

  /** The color that a value stands for. */
  protected toColor(value: string): string {
    return value;
  }

  protected fromColor(text: string): string {
    return text;
  }

  /** An opaque color whose notation is the only one that it can hold, if it is so limited. */
  protected get onlyForm(): string {
    return this.isOpaque ? '#000000' : '';
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.closePicker();
  }

  private get button(): HTMLElement | null {
    return this.renderRoot.querySelector('.pick');
  }

  private async openPicker(): Promise<void> {
    const { signal } = (this.picking = new AbortController());
    try {
      await import('./tl-color-picker.js');
      if (signal.aborted) return;
      // It is kept once made, so that it remembers the notation that was chosen in it.
      this.picker ??= document.createElement('tl-color-picker') as ColorPicker;
      this.failure = '';
      this.requestUpdate();
      await this.updateComplete;
      await this.picker.open(this.renderRoot.querySelector('.row') ?? this, signal);
    } catch (error) {
      this.closePicker();
      this.failure = `The picker could not load: ${messageOf(error)}`;
    }
  }

  private closePicker(): void {
    this.picking?.abort();
    this.picking = undefined;
  }

  private onPickerKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.picking || event.defaultPrevented || isComposing(event)) return;
    event.preventDefault();
    this.button?.focus();
    this.closePicker();
  }

  private onFocusout(): void {
    // Wait for the focus to land. A window that lost it, as to the eyedropper, keeps its active element.
    setTimeout(() => this.shadowRoot?.activeElement || this.closePicker());
  }

  protected override renderControl(): TemplateResult {
    return html`${super.renderControl()}
      <button
        type="button"
        class="pick icon-button"
        aria-label="Pick ${this.label}"
        aria-haspopup="dialog"
        aria-expanded=${!!this.picking}
        @click=${() => (this.picking ? this.closePicker() : this.openPicker())}
      >
        ${swatch(this.toColor(this.value))}
      </button>`;
  }

  override render(): TemplateResult {
    const { picker, label, value, onlyForm, writtenLike = value } = this;
    if (picker)
      Object.assign(picker, {
        label,
        value: this.toColor(value),
        writtenLike: this.toColor(writtenLike),
        onlyForm,
      });
    return html`<div
      @keydown=${this.onPickerKeydown}
      @focusout=${this.picking && this.onFocusout}
      @tl-input=${({ detail }: FieldInput<string>) => this.input(this.fromColor(detail))}
      @tl-change=${this.endGesture}
    >
      ${super.render()}${picker}
      ${this.failure ? html`<p class="note error" role="alert">${this.failure}</p>` : nothing}
    </div>`;
  }
}

defineElement('tl-color-field', ColorField);
