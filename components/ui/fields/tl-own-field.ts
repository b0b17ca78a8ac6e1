import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf, report } from '../../../src/base/errors.js';
import type { OwnOptions } from '../../../src/core/define-kind.js';
import type { Reading } from '../../../src/page/typing/reading.js';
import { dataProperty } from '../element/data-property.js';
import { defineElement } from '../element/define-element.js';
import { whileConnected } from '../element/while-connected.js';
import { TallField } from './tall-field.js';
import { TypedField } from './typed-field.js';

/** Text that its owner reads once it is entered. */
class CheckedField extends TypedField<unknown> {
  readText = (text: string): Reading<unknown> => ({ value: text });

  protected read(text: string): Reading<unknown> {
    return this.readText(text);
  }
}

defineElement('tl-checked-field', CheckedField);

/** The frame around a control of the app's, which is plain DOM. If that throws, only this row fails. */
export class OwnField extends TallField<unknown> {
  static override styles = [
    TallField.styles,
    css`
      .body {
        padding: 0 10px 8px;
      }
    `,
  ];

  @dataProperty() options: OwnOptions = {};
  /** The value as the app has it. */
  @property({ attribute: false }) shown: unknown;
  /** Turns such a value into what is stored. */
  store = (value: unknown): unknown => value;
  @state() private failure = '';
  private built: { life: AbortController; show?(value: unknown): void } | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      this.requestUpdate();
      signal.addEventListener('abort', () => this.takeDown());
    });
  }

  private takeDown(): void {
    this.built?.life.abort();
    this.built = undefined;
    this.endGesture();
  }

  private build(): void {
    const { label, options } = this;
    const container = document.createElement('div');
    this.renderRoot.querySelector('.body')?.replaceChildren(container);
    const { signal } = (this.built = { life: new AbortController() }).life;
    const input = (value: unknown): void => void (signal.aborted || this.input(this.store(value)));
    const commit = (...value: unknown[]): void => {
      if (value.length) input(value[0]);
      this.endGesture();
    };
    const show = options.definition?.control?.(container, { label, options, signal, input, commit });
    this.built = { ...this.built, show };
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('options')) this.takeDown();
    if (!this.isConnected || (this.built && !changed.has('shown'))) return;
    try {
      if (!this.built) this.build();
      this.built?.show?.(this.shown);
      this.failure = '';
    } catch (error) {
      report(`the control of ${this.label} threw`, error);
      this.failure = `This control failed: ${messageOf(error)}`;
    }
  }

  protected renderBody(): TemplateResult {
    return html`<div class="body"></div>
      ${this.failure ? html`<p class="note error" role="alert">${this.failure}</p>` : nothing}`;
  }
}

defineElement('tl-own-field', OwnField);
