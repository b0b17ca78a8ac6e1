import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { counted } from '../../../src/base/counted.js';
import { sameData } from '../../../src/base/same-data.js';
import { editsOf } from '../../../src/core/review.js';
import { applySet } from '../../../src/core/sets/apply-set.js';
import { forSet, type NamedSet, sets } from '../../../src/core/sets/sets.js';
import { getStore } from '../../../src/core/store.js';
import { tweakStore } from '../../../src/core/tweak-store.js';
import { reviewIncoming } from '../../../src/tools/styles/incoming.js';
import { defineElement } from '../../ui/element/define-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import type { FieldInput } from '../../ui/fields/field.js';
import '../../ui/fields/tl-choice-field.js';
import { codeField } from '../../ui/fields/tl-code-field.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { textButton } from '../../ui/look/text-button.js';
import './tl-hand-over.js';
import type { TabActions } from './tab-actions.js';

const [MINE, DEFAULTS] = ['mine', 'defaults'];

const styles = css`
  h2 {
    margin: 10px 2px 2px;
    font: inherit;
    font-weight: 600;
  }
  h2:first-child {
    margin-top: 0;
  }
  .rows {
    outline: none;
  }
  .button,
  input {
    min-height: var(--tl-row);
  }
  input {
    width: 0;
    padding: 0 10px;
  }
  form > .button.button {
    flex: none;
  }
  .set > .button {
    justify-content: space-between;
    gap: 8px;
  }
  .set > [aria-current='true'] {
    box-shadow: inset 0 0 0 1.5px var(--tl-accent);
  }
  .more {
    flex-wrap: wrap;
    margin-bottom: 4px;
  }
  .hold {
    touch-action: none;
    -webkit-touch-callout: none;
  }
  ul {
    padding-left: 24px !important;
  }
`;

/** Named sets, comparing them, and handing the edits over. */
export class SetsView extends LitElement {
  static override styles = [baseStyles, toolStyles, styles];

  @property({ attribute: false }) tab!: TabActions;
  /** The set whose other actions show. */
  @state() private opened: string | undefined;
  /** What the set that was last applied could not do. */
  @state() private shortfalls: string[] = [];
  @state() private sides: [string, string] = [MINE, DEFAULTS];
  private side: 0 | 1 = 0;
  private readonly store = getStore();

  constructor() {
    super();
    whileConnected(this, (signal) => {
      this.store.watchers.add(() => this.requestUpdate(), signal);
      window.addEventListener('blur', this.release, { signal });
      void sets.load();
    });
  }

  private save(event: Event): void {
    event.preventDefault();
    const input = (event.target as HTMLFormElement).querySelector('input') as HTMLInputElement;
    const problem = sets.problemWithName(input.value);
    if (problem) return this.tab.status.show({ text: problem, tone: 'error' });
    const { values, leftOut } = forSet(tweakStore.changes());
    const { name } = sets.add(input.value, values);
    this.tab.status.show(leftOut ? { text: `“${name}” is saved. ${leftOut}`, tone: 'changed' } : undefined);
    input.value = '';
  }

  private overwrite(set: NamedSet): void {
    const { values, leftOut } = forSet(tweakStore.changes());
    this.change(set, leftOut ? `updated. ${leftOut}` : 'updated', { ...set, values });
  }

  /** Replaces or removes a set, and offers the old one back. */
  private change(old: NamedSet, done: string, next?: NamedSet): void {
    if (next) sets.put(next);
    else {
      this.renderRoot.querySelector<HTMLElement>('.rows')?.focus({ preventScroll: true });
      sets.remove(old);
    }
    const run = (): void => {
      sets.put(old);
      this.tab.status.show();
    };
    this.tab.status.show({ text: `“${old.name}” is ${done}`, action: { label: 'Restore', run } });
  }

  private tryOn(id: string): void {
    const { name, values } = sets.all.find((set) => set.id === id) ?? { name: 'the defaults', values: {} };
    this.store.tryOn(
      id === MINE ? undefined : { name, values: new Map(editsOf(reviewIncoming(this.store, values))) },
    );
  }

  private readonly flip = (): void => {
    // Where neither side is up, as after an edit, it starts from the user's own.
    if (!this.store.triedOn) this.side = this.sides[0] === MINE ? 0 : 1;
    this.side = this.side ? 0 : 1;
    this.tryOn(this.sides[this.side]);
  };

  private held: { triedOn: SetsView['store']['triedOn'] } | undefined;

  private readonly hold = (event: Event): void => {
    if (this.held || ('key' in event && event.key !== ' ' && event.key !== 'Enter')) return;
    this.held = { triedOn: this.store.triedOn };
    this.tryOn(DEFAULTS);
  };

  private readonly release = (): void => {
    if (this.held) this.store.tryOn(this.held.triedOn);
    this.held = undefined;
  };

  private renderSet(set: NamedSet, isCurrent: boolean): TemplateResult {
    const { id, name, values } = set;
    const isOpen = id === this.opened;
    const check = (text: string): string | undefined => sets.problemWithName(text, set);
    const rename = (text: string): void => sets.put({ ...set, name: text.trim() });
    return html`<div class="set side-by-side">
        <button
          type="button"
          class="button across"
          aria-label="Apply ${name}"
          aria-current=${isCurrent}
          @click=${() => (this.shortfalls = applySet(values, reviewIncoming))}
        >
          <span class="clipped">${name}</span><span class="dim">${Object.keys(values).length}</span>
        </button>
        ${iconButton(`Copy a link to ${name}`, icons.link, () => this.tab.copyLink(values))}
        ${iconButton(`More for ${name}`, icons.more, () => (this.opened = isOpen ? undefined : id))}
      </div>
      ${
        isOpen
          ? html`${codeField({ label: 'Name', value: name, check }, rename)}
              <div class="more side-by-side">
                ${textButton('Update', () => this.overwrite(set))}
                ${textButton('Export', () => this.tab.exportFile(values, name))}
                ${textButton('Delete', () => this.change(set, 'deleted'))}
              </div>`
          : nothing
      }`;
  }

  private renderComparing(): TemplateResult {
    const choices = [
      { value: MINE, label: 'My edits' },
      { value: DEFAULTS, label: 'Defaults' },
      ...sets.all.map(({ id, name }) => ({ value: id, label: name })),
    ];
    const side = (index: 0 | 1, label: string): TemplateResult =>
      html`<tl-choice-field
        .label=${label}
        .choices=${choices}
        .value=${live(choices.some(({ value }) => value === this.sides[index]) ? this.sides[index] : DEFAULTS)}
        @tl-input=${({ detail }: FieldInput<string>) => (this.sides = index ? [this.sides[0], detail] : [detail, this.sides[1]])}
      ></tl-choice-field>`;
    return html`<h2>Compare</h2>
      ${side(0, 'Between')} ${side(1, 'And')}
      <div class="side-by-side">
        ${textButton('Flip', this.flip)}
        <button
          type="button"
          class="hold button"
          @pointerdown=${this.hold}
          @keydown=${this.hold}
          @pointerup=${this.release}
          @pointerleave=${this.release}
          @pointercancel=${this.release}
          @keyup=${this.release}
          @blur=${this.release}
          @contextmenu=${(event: Event) => event.preventDefault()}
        >
          Hold for defaults
        </button>
      </div>`;
  }

  override render(): TemplateResult {
    const { shortfalls } = this;
    const current = tweakStore.changes();
    const storable = forSet(current).values;
    return html`<div class="scroller rows" tabindex="-1">
      <form class="side-by-side" @submit=${this.save}>
        <input
          type="text"
          class="well"
          aria-label="Name for a new set"
          placeholder="Name these edits"
          autocomplete="off"
          data-draft
        />
        <button class="button">Save set</button>
      </form>
      ${repeat(
        sets.all,
        ({ id }) => id,
        (set) => this.renderSet(set, sameData(set.values, storable)),
      )}
      <div role="status" ?hidden=${!shortfalls.length && !sets.problem}>
        ${sets.problem && html`<p class="note error">${sets.problem}</p>`}
        ${
          shortfalls.length
            ? html`<p class="note changed">Applied, except for ${counted(shortfalls.length, 'value')}:</p>
                <ul class="note">
                  ${shortfalls.slice(0, 100).map((line) => html`<li>${line}</li>`)}
                </ul>`
            : nothing
        }
      </div>
      ${this.renderComparing()}
      <h2>Hand over</h2>
      <tl-hand-over .tab=${this.tab} .values=${current}></tl-hand-over>
    </div>`;
  }
}

defineElement('tl-sets-view', SetsView);
