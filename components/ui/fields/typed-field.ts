import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { messageOf } from '../../../src/base/errors.js';
import { isComposing } from '../../../src/page/focus.js';
import type { Reading } from '../../../src/page/typing/reading.js';
import { setProperties } from '../element/set-properties.js';
import { setStyle } from '../element/set-style.js';
import { Field } from './field.js';

export type Readers = typeof import('../../../src/page/typing/readers.js');

let readers: Readers | undefined;

async function loadReaders(): Promise<void> {
  readers ??= await import('../../../src/page/typing/readers.js').catch((error: unknown) => {
    const refuse = () => ({ problem: `Type a plain value, or reload. ${messageOf(error)}` });
    return { readNumber: refuse, readTypedColor: refuse };
  });
}

/**
 * A field whose text has to be read before it is a value. What is typed stays a draft until Enter or until
 * the focus leaves, so the app never sees the 1 and the 15 on the way to 150. Escape drops the draft.
 */
export abstract class TypedField<Value> extends Field<Value> {
  @property() placeholder = '';
  @state() protected draft: string | undefined;
  /** The draft was handed in and could not be read. */
  @state() private refused = false;
  /** How the last draft was read. Its note shows for as long as its value does. */
  @state() private taken: Reading<Value> | undefined;

  /** Gives nothing if the text takes the `readers` and they are still loading. */
  protected abstract read(text: string, readers: Readers | undefined): Reading<Value> | undefined;

  /** What the draft comes to, if there is one. */
  protected get reading(): Reading<Value> | undefined {
    return this.draft === undefined ? undefined : this.read(this.draft, readers);
  }

  protected format(): string {
    return String(this.value);
  }

  /** Roles and hints for the text box, beyond the common ones. */
  protected entryAttributes(): {
    role?: 'spinbutton';
    inputMode?: string;
    now?: number;
    min?: number;
    max?: number;
  } {
    return {};
  }

  protected override input(value: Value): void {
    this.#dropDraft();
    super.input(value);
  }

  protected override reset(event: Event): void {
    this.#dropDraft();
    super.reset(event);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('value') && this.refused) this.#dropDraft();
    if (changed.has('value') && this.value !== this.taken?.value) this.taken = undefined;
  }

  protected onEntryKeydown(event: KeyboardEvent): void {
    if (this.draft === undefined || isComposing(event)) return;
    if (event.key === 'Enter') this.#handIn();
    if (event.key === 'Escape') {
      event.preventDefault();
      this.#dropDraft();
    }
  }

  #dropDraft(): void {
    this.draft = undefined;
    this.refused = false;
    this.taken = undefined;
  }

  #onFocus(event: Event): void {
    (event.target as HTMLInputElement).select();
    if (!readers) void loadReaders().then(() => this.requestUpdate());
  }

  #handIn(): void {
    const { draft, reading } = this;
    if (draft !== undefined && !reading)
      return void loadReaders().then(() => this.draft === draft && this.#handIn());
    if (reading?.value !== undefined) {
      this.commit(reading.value);
      this.taken = reading;
    }
    this.refused = this.draft !== undefined;
    this.endGesture();
  }

  protected renderControl(): TemplateResult {
    const { draft } = this;
    const text = draft ?? this.format();
    const { role, inputMode, now, min, max } = this.entryAttributes();
    return html`<input
      id="control"
      class="entry mono"
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint="done"
      placeholder=${this.placeholder || nothing}
      role=${role ?? nothing}
      inputmode=${inputMode ?? nothing}
      aria-valuenow=${now ?? nothing}
      aria-valuemin=${min ?? nothing}
      aria-valuemax=${max ?? nothing}
      aria-description=${this.description ?? nothing}
      ?data-draft=${draft !== undefined}
      aria-invalid=${this.reading?.problem !== undefined}
      ${setProperties({ value: text })}
      ${setStyle({ width: `calc(${Math.max(text.length, 3)}ch + 10px)` })}
      @focus=${this.#onFocus}
      @input=${(event: Event) => (this.draft = (event.target as HTMLInputElement).value)}
      @keydown=${this.onEntryKeydown}
      @keyup=${this.endGesture}
      @change=${this.#handIn}
      @blur=${this.#handIn}
    />`;
  }

  override render(): TemplateResult {
    return html`${super.render()}${this.#renderMessage()}`;
  }

  #renderMessage(): unknown {
    const problem = this.refused && this.reading?.problem;
    if (problem) return html`<p class="note message error" role="alert">${problem}</p>`;
    const note = this.taken?.note;
    return note ? html`<p class="note message changed" role="status">${note}</p>` : nothing;
  }
}
