import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { trace } from '../../src/debug/trace.js';
import { messageOf } from '../../src/errors.js';
import type { Member } from '../../src/objects/members.js';
import { ObjectOutline, type ObjectRow } from '../../src/objects/object-outline.js';
import { isObject } from '../../src/objects/reflect.js';
import { isEditable, summarize, toEditable } from '../../src/objects/summary.js';
import { isComposing } from '../../src/page/focus.js';
import { baseStyles, toolStyles } from './base-styles.js';
import { defineElement } from './define-element.js';
import { type Tree, type TreeHandlers, treeStyles } from './tl-tree.js';

const FLASH_MS = 400;

/** Explores values. A getter runs, and a primitive is edited, on a click or Enter. */
export class ObjectTree extends LitElement {
  static override styles = [
    baseStyles,
    toolStyles,
    treeStyles,
    css`
      .member {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        column-gap: 1ch;
      }
      .name {
        max-width: 100%;
      }
      .value {
        flex: 1 1 6ch;
      }
      .value {
        transition: background 0.6s;
      }
      .flash {
        border-radius: 4px;
        background: color-mix(in srgb, var(--tl-edit) 25%, transparent);
        transition: none;
      }
      .editable {
        cursor: text;
      }
      .error {
        flex-basis: 100%;
        padding-bottom: 3px;
        overflow-wrap: anywhere;
      }
      input {
        width: 0;
        padding: 2px 4px;
        border-radius: 4px;
        background: var(--tl-bg);
      }
    `,
  ];

  @property() label = 'Object';
  /** The values at the top. Give a new list to have them read again; what is open stays open. */
  @property({ attribute: false }) roots: readonly Member[] = [];
  /** Whether the first roots start open. */
  @property({ type: Boolean }) open = false;
  /** Keeps, of the roots' own members, those whose name has it. */
  @property() filter = '';
  /** Whether a value that differs from the last read is lit for a moment. */
  @property({ type: Boolean }) flashes = false;
  /** What became of the last Trace, and on which row. */
  @state() private traced: { key: string; text: string } | undefined;
  private readonly seen = new Map<string, { text: string; changedAt: number }>();
  @state() private selected: string | undefined;
  @state() private editing: string | undefined;
  private outline: ObjectOutline | undefined;
  private rows: ObjectRow[] = [];
  private summaries = new WeakMap<ObjectRow, string>();

  /** Reads everything again, and forgets what the getters gave. */
  refresh(): void {
    this.outline?.forget();
    this.reread();
  }

  private reread(): void {
    this.outline ??= new ObjectOutline(this.open ? this.roots.map(({ id }) => id) : []);
    this.rows = this.outline.rows(this.roots, this.filter);
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('roots') || changed.has('filter')) this.reread();
  }

  private get tree(): Tree<ObjectRow> | null {
    return this.renderRoot.querySelector('tl-tree');
  }

  private async activate(row: ObjectRow): Promise<void> {
    const { member, held, expanded } = row;
    if (expanded !== undefined) this.outline?.toggle(row);
    else if (member.get && (!held || !member.set)) this.outline?.runGetter(row);
    else if (member.set && held && isEditable(held.value)) this.editing = row.key;
    this.reread();
    await this.updateComplete;
    await this.tree?.updateComplete;
    const input = this.renderRoot.querySelector('input');
    if (!input) return;
    // Set once and not bound, so that a refresh leaves what is being typed alone.
    input.value = toEditable(held?.value);
    input.focus();
    input.select();
  }

  private finishEdit(row: ObjectRow, text?: string): void {
    if (this.editing !== row.key) return;
    const isChange = text !== undefined && text !== toEditable(row.held?.value);
    if (!isChange) this.outline?.clearError(row);
    if (!isChange || this.outline?.edit(row, text)) this.editing = undefined;
    this.reread();
  }

  private onInputKeydown(event: KeyboardEvent, row: ObjectRow): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    this.finishEdit(row, event.key === 'Enter' ? (event.target as HTMLInputElement).value : undefined);
    if (!this.editing) this.tree?.focus();
  }

  private renderValue(row: ObjectRow): unknown {
    const { member, held, cycle, key, error } = row;
    if (key === this.editing) {
      return html`<input
        class="value"
        aria-label="Value of ${member.name}"
        aria-invalid=${!!error}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        @keydown=${(event: KeyboardEvent) => this.onInputKeydown(event, row)}
        @change=${(event: Event) => this.finishEdit(row, (event.target as HTMLInputElement).value)}
        @blur=${() => error || this.finishEdit(row)}
      />`;
    }
    if (cycle !== undefined) return html`<span class="value clipped dim">↻ circular: ${cycle}</span>`;
    if (!held) return member.get ? html`<span class="link" title="Run the getter">(…)</span>` : nothing;
    // Kept, so that scrolling asks nothing more of a proxy.
    const text = this.summaries.get(row) ?? summarize(held.value);
    this.summaries.set(row, text);
    const tone = isObject(held.value) ? 'dim' : typeof held.value === 'string' ? 'changed' : 'tag';
    const editable = member.set && isEditable(held.value) ? 'editable' : '';
    const flash = this.flashes && this.hasJustChanged(key, text) ? 'flash' : '';
    return html`<span class="value clipped ${tone} ${editable} ${flash}" title=${text}>${text}</span>`;
  }

  private hasJustChanged(key: string, text: string): boolean {
    const last = this.seen.get(key) ?? { text, changedAt: 0 };
    const changedAt = last.text === text ? last.changedAt : Date.now();
    this.seen.set(key, { text, changedAt });
    return Date.now() - changedAt < FLASH_MS;
  }

  private renderTrace({ key, member: { place, name } }: ObjectRow): unknown {
    if (!place || key !== this.selected) return nothing;
    if (this.traced?.key === key) return html`<span class="dim" role="status">${this.traced.text}</span>`;
    const start = (event: Event): void => {
      event.stopPropagation();
      this.tree?.focus();
      try {
        trace(...place);
        this.traced = { key, text: 'See the Console' };
      } catch (error) {
        this.traced = { key, text: messageOf(error) };
      }
    };
    // Pressing it must not end an edit, whose redrawing would move it from under the pointer.
    return html`<button
      type="button"
      class="link"
      aria-label="Trace ${name}"
      @mousedown=${(event: Event) => event.preventDefault()}
      @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && event.stopPropagation()}
      @click=${start}
    >
      Trace
    </button>`;
  }

  override render(): TemplateResult {
    const handlers: TreeHandlers<ObjectRow> = {
      select: ({ key }) => ([this.selected, this.traced] = [key, undefined]),
      activate: (row) => void this.activate(row),
      toggle: (row) => void this.activate(row),
      render: (row) =>
        html`<span class="member grow">
          <span class="name clipped ${row.member.minor ? 'dim' : ''}"
            >${row.member.name}${row.member.page ? '' : ':'}</span
          >
          ${this.renderValue(row)} ${this.renderTrace(row)}
          ${row.error ? html`<span class="error">${row.error}</span>` : nothing}
        </span>`,
    };
    return html`<tl-tree
      .label=${this.label}
      .rows=${this.rows}
      .selected=${this.selected}
      .handlers=${handlers}
    ></tl-tree>`;
  }
}

defineElement('tl-object-tree', ObjectTree);
