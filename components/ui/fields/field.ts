import { css, type CSSResultGroup, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { baseStyles } from '../look/base-styles.js';
import { iconButton, icons } from '../look/icon.js';

const fieldStyles = css`
  :host {
    display: block;
    /* Side by side, rows stay level when one of them has a message under it. */
    align-self: stretch;
    min-width: 0;
    min-height: var(--tl-row);
  }
  .row {
    position: relative;
    min-height: var(--tl-row);
    padding: 0 6px 0 10px;
  }
  .row:focus-visible {
    outline: none;
  }
  .row > * {
    position: relative;
  }
  .label {
    flex: none;
    max-width: 55%;
    margin-right: auto;
    padding: 6px 4px 6px 0;
    overflow-wrap: anywhere;
    -webkit-user-select: none;
    user-select: none;
  }
  .row > .icon-button {
    height: calc(var(--tl-row) - 6px);
  }
  slot {
    display: flex;
    flex: none;
  }
  .remark {
    flex: 0 var(--tl-remark-shrink, 100) auto;
    min-width: 0;
    padding: 0 4px;
    pointer-events: none;
  }
  .entry {
    min-width: 0;
    height: calc(var(--tl-row) - 6px);
    padding: 0 4px;
    border-radius: 5px;
    text-align: right;
    text-overflow: ellipsis;
  }
  @media (hover: hover) {
    .entry:hover {
      background: color-mix(in srgb, var(--tl-text) 7%, transparent);
    }
  }
  .entry:focus {
    outline: 1.5px solid var(--tl-accent);
    outline-offset: -1px;
    background: var(--tl-bg);
  }
  .entry[aria-invalid='true'] {
    outline: 1.5px solid var(--tl-error);
    outline-offset: -1px;
    color: var(--tl-error);
  }
  /* It wraps to the row's width, and never widens a field that shares a line with others. */
  .message {
    contain: inline-size;
  }
  @media (forced-colors: active) {
    .row {
      outline: 1px solid;
    }
  }
`;

/**
 * A labeled row that shows one value. Like a native input it takes on what the user enters, so its owner
 * binds `value` with `live()`, and listens for
 * - `tl-input`, with the new value as `detail`, on each step of a gesture;
 * - `tl-change`, once when the gesture has ended;
 * - `tl-reset`, when the reset button of an `edited` field is pressed.
 */
export abstract class Field<Value> extends LitElement {
  static override styles: CSSResultGroup = [baseStyles, fieldStyles];

  @property() label = '';
  /** Read out with the control. */
  @property({ attribute: false }) description: string | undefined;
  @property({ attribute: false }) value!: Value;
  /** A few words before the value, such as a contrast ratio. */
  @property() remark = '';
  /** Shows the mark and the reset button. */
  @property({ type: Boolean }) edited = false;
  #inGesture = false;

  protected abstract renderControl(): unknown;

  protected input(value: Value): void {
    this.#inGesture = true;
    // The owner answers a moment later. Drawing the old value until then would move the caret and end an IME.
    this.value = value;
    this.dispatchEvent(new CustomEvent('tl-input', { detail: value, bubbles: true }));
  }

  protected readonly endGesture = (): void => {
    if (this.#inGesture) this.dispatchEvent(new CustomEvent('tl-change', { bubbles: true }));
    this.#inGesture = false;
  };

  /** A gesture of one step. */
  protected commit(value: Value): void {
    this.input(value);
    this.endGesture();
  }

  protected reset(event: Event): void {
    // The button is about to go, and must not take the focus with it. A finger would only raise the keyboard.
    const next = (event as UIEvent).detail
      ? '.row'
      : 'input:checked, input:not([type=radio]), select, textarea';
    this.renderRoot.querySelector<HTMLElement>(next)?.focus({ preventScroll: true });
    this.dispatchEvent(new CustomEvent('tl-reset', { bubbles: true }));
  }

  protected renderLabel?(): unknown;

  /** What fills the row behind its label. */
  protected renderBackdrop?(): unknown;

  override render(): TemplateResult {
    return html`<div class="row across well ${this.edited ? 'edited' : ''}" tabindex="-1">
      ${this.renderBackdrop?.()}
      <label class="label" for="control">${this.renderLabel?.() ?? this.label}</label>
      <slot></slot>
      ${this.edited ? iconButton(`Reset ${this.label}`, icons.reset, (event) => this.reset(event)) : nothing}
      ${this.remark ? html`<span class="remark dim clipped">${this.remark}</span>` : nothing}
      ${this.renderControl()}
    </div>`;
  }
}

export type FieldInput<Value> = CustomEvent<Value>;
