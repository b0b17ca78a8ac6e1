import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { describeStep } from '../../../src/tools/replay/describe-step.js';
import type { Step, StepResult } from '../../../src/tools/replay/flow.js';
import { locate } from '../../../src/tools/replay/selectors/make.js';
import { hasElement, NEW_STEPS, withElement } from '../../../src/tools/replay/step-fields.js';
import { defineElement } from '../../ui/element/define-element.js';
import { baseStyles } from '../../ui/look/base-styles.js';
import { icon, iconButton, icons } from '../../ui/look/icon.js';
import { Picking } from '../../ui/on-page/picking.js';
import '../../ui/on-page/tl-highlight.js';
import { menu, menuStyles } from '../../ui/popovers/menu.js';
import { factStyles } from '../../ui/lists/fact-row.js';
import { replayIcons } from './controls.js';
import { listStyles } from './replay-styles.js';
import { stepRows } from './step-rows.js';

const styles = css`
  .mark {
    display: grid;
    place-items: center;
    min-width: 1.25em;
    font-size: 0.92em;
  }
  .mark .icon {
    width: 1.36em;
    height: 1.36em;
  }
  .passed {
    color: var(--tl-accent);
  }
  .verb {
    font-weight: 500;
  }
  li {
    border-radius: 8px;
  }
  li[aria-current='step'] > .across,
  .line[aria-expanded='true'] {
    border-radius: 8px;
    background: var(--tl-fill);
  }
  @media (hover: hover) {
    .line[aria-expanded='false']:hover {
      background: var(--tl-field);
    }
  }
  li > .note {
    padding: 0 10px 6px calc(18px + 1.25em);
  }
  .editor {
    padding: 4px 0 6px;
  }
  .chooser {
    margin-top: 4px;
  }
`;

/** A flow's steps. A change fires `tl-steps` with all of them, and a removal fires `tl-remove` with the index. */
export class StepList extends LitElement {
  static override styles = [baseStyles, menuStyles, factStyles, listStyles, styles];

  @property({ attribute: false }) steps: readonly Step[] = [];
  @property({ attribute: false }) results: readonly StepResult[] = [];
  /** The step that is being played, or was last recorded. It is kept in view. */
  @property({ attribute: false }) current: number | undefined;
  @property({ attribute: false }) allows: 'editing' | 'removing' | 'nothing' = 'nothing';
  @state() private opened: number | undefined;
  private readonly picking = new Picking(this, (element) => this.aimAt(element));

  protected override updated(changed: PropertyValues): void {
    const selector = this.allows === 'removing' ? 'li:last-child' : '[aria-current], .failed';
    if (changed.has('current') || changed.has('allows')) this.reveal(selector);
    // By the next frame, the pictures of a failed check have taken their room.
    if (changed.has('allows')) requestAnimationFrame(() => this.reveal('.failed'));
  }

  private reveal(selector: string): void {
    const [line, scroller] = [this.renderRoot.querySelector(selector), this.closest('.scroller')];
    if (!line || !scroller) return;
    // `scrollIntoView` could move the page too, in the middle of a recording.
    const [inner, outer] = [line.getBoundingClientRect(), scroller.getBoundingClientRect()];
    scroller.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom + 10 - outer.bottom));
  }

  private put(index: number, count: number, ...steps: Step[]): void {
    const detail = [...this.steps.slice(0, index), ...steps, ...this.steps.slice(index + count)];
    this.dispatchEvent(new CustomEvent('tl-steps', { detail }));
  }

  /** Opens a step, and gives the focus to one of its buttons once the new steps are in. */
  private open(index: number, button = '.line'): void {
    this.opened = index;
    requestAnimationFrame(() => {
      this.renderRoot.querySelector<HTMLElement>(`.opened ${button}`)?.focus({ preventScroll: true });
      this.reveal('.opened');
    });
  }

  private move(index: number, by: 1 | -1): void {
    const first = Math.min(index, index + by);
    if (first < 0 || first + 1 >= this.steps.length) return;
    this.put(first, 2, ...this.steps.slice(first, first + 2).reverse());
    this.open(index + by, `[title='Move ${by < 0 ? 'up' : 'down'}']`);
  }

  private add(name: string): void {
    const index = Math.min((this.opened ?? Infinity) + 1, this.steps.length);
    this.put(index, 0, ...(NEW_STEPS[name]?.() ?? []));
    this.open(index);
  }

  private removeStep(index: number): void {
    this.opened = undefined;
    this.dispatchEvent(new CustomEvent('tl-remove', { detail: index }));
  }

  private aimAt(element: Element): void {
    const { opened = -1 } = this;
    const step = this.steps[opened];
    if (step) this.put(opened, 1, withElement(step, locate(element), element.getBoundingClientRect()));
  }

  private renderEditor(step: Step, index: number): TemplateResult {
    return html`<div class="editor rows">
      ${stepRows(step, index, (changed) => this.put(index, 1, changed))}
      <div class="across">
        ${hasElement(step) ? this.picking.renderButton('Pick its element') : nothing}
        <span class="grow"></span>
        ${iconButton('Move up', icons.up, () => this.move(index, -1), { disabled: !index })}
        ${iconButton('Move down', icons.down, () => this.move(index, 1), { disabled: index === this.steps.length - 1 })}
        ${iconButton('Remove step', replayIcons.remove, () => this.removeStep(index))}
      </div>
    </div>`;
  }

  private renderStep(step: Step, index: number): TemplateResult {
    const [verb, what] = describeStep(step);
    const { ok, reason, note } = this.results[index] ?? {};
    const isOpen = this.allows === 'editing' && index === this.opened;
    const mark =
      ok === undefined
        ? html`<span class="mark mono dim">${index + 1}</span>`
        : html`<span class="mark ${ok ? 'passed' : 'error'}" role="img" aria-label=${ok ? 'Passed' : 'Failed'}
            >${icon(ok ? replayIcons.passed : icons.close)}</span
          >`;
    const words = html`${mark} <span class="verb">${verb}</span>
      <span class="grow clipped dim" title=${what}>${what}</span>`;
    const toggle = (): void => (isOpen ? (this.opened = undefined) : this.open(index));
    return html`<li
      class="${isOpen ? 'opened' : ''} ${ok === false ? 'failed' : ''}"
      aria-current=${this.allows === 'nothing' && index === this.current ? 'step' : nothing}
    >
      ${
        this.allows === 'editing'
          ? html`<button type="button" class="line across" aria-expanded=${isOpen} @click=${toggle}>
              ${words}
            </button>`
          : html`<div class="across">
              <div class="line across grow">${words}</div>
              ${this.allows === 'removing' ? iconButton(`Remove step ${index + 1}`, icons.close, () => this.removeStep(index)) : nothing}
            </div>`
      }
      ${reason && html`<p class="note error" role="alert">${reason}</p>`}
      ${note && html`<p class="note dim">${note}</p>`} ${ok === false ? html`<slot></slot>` : nothing}
      ${isOpen ? this.renderEditor(step, index) : nothing}
    </li>`;
  }

  override render(): TemplateResult {
    const { picking } = this;
    const choices = Object.keys(NEW_STEPS).map((name) => ({ value: name, label: name }));
    const adder = menu({ name: 'Add a step', text: 'Add a step' }, choices, '', (name) => this.add(name));
    return html`<ol aria-label="Steps" @keydown=${(event: KeyboardEvent) => picking.onKeydown(event)}>
        ${this.steps.map((step, index) => this.renderStep(step, index))}
      </ol>
      ${this.allows === 'editing' ? html`<div class="chooser well">${adder}</div>` : nothing}
      ${picking.renderCatcher()}
      ${picking.candidate && html`<tl-highlight .element=${picking.candidate}></tl-highlight>`}`;
  }
}

defineElement('tl-step-list', StepList);
