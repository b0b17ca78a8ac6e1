import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { realDate } from '../../../src/base/real-time.js';
import { messageOf } from '../../../src/base/errors.js';
import { isComposing } from '../../../src/page/focus.js';
import type { Member } from '../../../src/page/objects/members.js';
import {
  type Explore,
  ObjectOutline,
  type ObjectRow,
  type Outline,
  shownOf,
} from '../../../src/page/objects/object-outline.js';
import { defineElement } from '../element/define-element.js';
import { baseStyles, toolStyles } from '../look/base-styles.js';
import { type Tree, tree, type TreeHandlers, treeStyles } from './tl-tree.js';

const FLASH_MS = 400;

/** Explores values. A getter runs, and a primitive is edited, on a click or Enter. */
export class ObjectTree extends LitElement {
  static override styles = [
    baseStyles,
    toolStyles,
    treeStyles,
    css`
      .member {
        flex-wrap: wrap;
        column-gap: 1ch;
      }
      .name {
        max-width: 100%;
      }
      .value {
        flex: 1 1 6ch;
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
  /** Set where the roots are in another page. They then start open. */
  explore: Explore | undefined;
  /** What became of the last Trace, and on which row. */
  @state() private traced: { key: string; text: string } | undefined;
  private readonly seen = new Map<string, { text: string; changedAt: number }>();
  @state() private selected: string | undefined;
  @state() private editing: string | undefined;
  private outline: Outline | undefined;
  @state() private rows: ObjectRow[] = [];

  /** Reads everything again, and forgets what the getters gave. */
  refresh(): void {
    this.outline?.forget?.();
    this.reread();
  }

  private reread(): void {
    this.outline ??=
      this.explore?.((rows) => (this.rows = rows)) ??
      new ObjectOutline(this.open ? this.roots.map(({ id }) => id) : []);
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
    const { member, expanded } = row;
    const shown = shownOf(row);
    if (expanded !== undefined) this.outline?.toggle(row);
    else if (member.get && (!shown || !member.set)) this.outline?.runGetter(row);
    else if (shown?.editable !== undefined) this.editing = row.key;
    this.reread();
    await this.updateComplete;
    await this.tree?.updateComplete;
    const input = this.renderRoot.querySelector('input');
    if (!input) return;
    // Set once and not bound, so that a refresh leaves what is being typed alone.
    input.value = shown?.editable ?? '';
    input.focus();
    input.select();
  }

  private finishEdit(row: ObjectRow, text?: string): void {
    if (this.editing !== row.key) return;
    const isChange = text !== undefined && text !== shownOf(row)?.editable;
    if (!isChange) this.outline?.clearError?.(row);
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
    const { member, cycle, key, error } = row;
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
    const shown = shownOf(row);
    if (!shown) return member.get ? html`<span class="link" title="Run the getter">(…)</span>` : nothing;
    const { text, type } = shown;
    const tone = type === 'object' ? 'dim' : type === 'string' ? 'changed' : 'tag';
    const editable = shown.editable === undefined ? '' : 'editable';
    const flash = this.flashes && this.hasJustChanged(key, text) ? 'flash' : '';
    return html`<span class="value clipped ${tone} ${editable} ${flash}" title=${text}>${text}</span>`;
  }

  private hasJustChanged(key: string, text: string): boolean {
    const last = this.seen.get(key) ?? { text, changedAt: 0 };
    const changedAt = last.text === text ? last.changedAt : realDate();
    this.seen.set(key, { text, changedAt });
    return realDate() - changedAt < FLASH_MS;
  }

  private renderTrace(row: ObjectRow): unknown {
    const { key, member } = row;
    if (!member.place || key !== this.selected) return nothing;
    if (this.traced?.key === key) return html`<span class="dim" role="status">${this.traced.text}</span>`;
    const start = (event: Event): void => {
      event.stopPropagation();
      this.tree?.focus();
      try {
        this.outline?.trace(row);
        this.traced = { key, text: 'See the Console' };
      } catch (error) {
        this.traced = { key, text: messageOf(error) };
      }
    };
    // Pressing it must not end an edit, whose redrawing would move it from under the pointer.
    return html`<button
      type="button"
      class="link"
      aria-label="Trace ${member.name}"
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
        html`<span class="member across grow">
          <span class="name clipped ${row.member.minor ? 'dim' : ''}"
            >${row.member.name}${row.member.page ? '' : ':'}</span
          >
          ${this.renderValue(row)} ${this.renderTrace(row)}
          ${row.error ? html`<span class="error">${row.error}</span>` : nothing}
        </span>`,
    };
    return tree(this.label, this.rows, this.selected, handlers);
  }
}

defineElement('tl-object-tree', ObjectTree);
