import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { clamp } from '../../../src/base/numbers.js';
import type { TreeRow } from '../../../src/base/tree-row.js';
import { takesText } from '../../../src/page/focus.js';
import { isTouchFirst } from '../../../src/page/screen.js';
import { defineElement } from '../element/define-element.js';
import { setStyle } from '../element/set-style.js';
import { icon, icons } from '../look/icon.js';
import './tl-virtual-list.js';
import type { VirtualList } from './tl-virtual-list.js';

/** For the shadow root that holds a tree, which renders into its light DOM. */
export const treeStyles = css`
  tl-tree {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    font: 0.96em/1.3 var(--tl-mono);
  }
  [role='tree'] {
    padding: 0 6px;
    outline: none;
  }
  [role='treeitem'] {
    --tl-line-height: 24px;
    min-height: var(--tl-line-height);
    /* Deep rows stop moving right, so that their names stay readable. */
    padding: 0 6px 0 min(var(--tl-depth) * 10px, 20% + var(--tl-depth) * 2px, 45%);
    border-radius: 6px;
    cursor: default;
  }
  @media (pointer: coarse) {
    [role='treeitem'] {
      --tl-line-height: 36px;
    }
  }
  @media (hover: hover) {
    [role='treeitem']:hover {
      background: var(--tl-field);
    }
  }
  [role='treeitem'][aria-selected='true'] {
    background: var(--tl-fill);
  }
  [role='tree']:focus-visible [aria-selected='true'],
  [role='tree']:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--tl-accent);
    outline-offset: -2px;
  }
  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    width: calc(var(--tl-line-height) - 4px);
    height: var(--tl-line-height);
    color: var(--tl-dim);
    font-size: 0.85em;
  }
  [aria-expanded='false'] > .twisty {
    rotate: -90deg;
  }
  .aside {
    flex: none;
    padding-left: 8px;
    color: var(--tl-dim);
  }
  @media (forced-colors: active) {
    [role='treeitem'][aria-selected='true'] {
      outline: 1px solid;
    }
  }
`;

export interface TreeHandlers<Row> {
  /** The row's content, after its twisty. */
  render(row: Row): unknown;
  /** By a click or the arrow keys. */
  select(row: Row): void;
  toggle?(row: Row): void;
  /** By a click or Enter. */
  activate?(row: Row): void;
  hover?(row: Row | undefined): void;
}

/** An ARIA tree over rows that are already laid out flat. Only those in view exist. */
export class Tree<Row extends TreeRow> extends LitElement {
  @property() label = '';
  @property({ attribute: false }) rows: readonly Row[] = [];
  @property({ attribute: false }) selected: Row['key'] | undefined;
  @property({ attribute: false }) handlers!: TreeHandlers<Row>;

  private get list(): VirtualList<Row> | null {
    return this.querySelector('tl-virtual-list');
  }

  override focus(): void {
    this.list?.focus({ preventScroll: true });
  }

  protected override createRenderRoot(): this {
    return this;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    await this.list?.updateComplete;
    return done;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('selected')) void this.list?.reveal(this.selected);
  }

  private onKeydown(event: KeyboardEvent): void {
    if (takesText(event.composedPath()[0])) return;
    const { rows, handlers } = this;
    const at = rows.findIndex(({ key }) => key === this.selected);
    const row = rows[at];
    const go = (index: number): void => {
      const next = rows[clamp(index, 0, rows.length - 1)];
      if (next) handlers.select(next);
    };
    const toParent = (): unknown =>
      row?.depth && go(rows.findLastIndex(({ depth }, index) => index < at && depth < row.depth));
    const toggle = (): void => row && handlers.toggle?.(row);
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => go(at + 1),
      ArrowUp: () => go(at - 1),
      PageDown: () => go(at + 10),
      PageUp: () => go(at - 10),
      Home: () => go(0),
      End: () => go(Infinity),
      ArrowRight: () => (row?.expanded === false ? toggle() : row?.expanded && go(at + 1)),
      ArrowLeft: () => (row?.expanded ? toggle() : toParent()),
      Enter: () => row && handlers.activate?.(row),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]?.();
  }

  private onClick(event: Event, row: Row): void {
    if (takesText(event.target ?? undefined)) return;
    if (row.expanded !== undefined && (event.target as Element).closest('.twisty'))
      return this.handlers.toggle?.(row);
    this.handlers.select(row);
    this.handlers.activate?.(row);
  }

  private renderRow(row: Row): TemplateResult {
    const selected = row.key === this.selected;
    return html`<div
      class="across"
      role="treeitem"
      id=${selected ? this.activeId : nothing}
      aria-level=${row.depth + 1}
      aria-expanded=${row.expanded ?? nothing}
      aria-selected=${selected}
      ${setStyle({ '--tl-depth': row.depth })}
      @click=${(event: Event) => this.onClick(event, row)}
      @pointerenter=${(event: PointerEvent) => event.pointerType !== 'touch' && this.handlers.hover?.(row)}
    >
      <span class="twisty">${row.expanded === undefined ? nothing : icon(icons.chevron)}</span>
      ${this.handlers.render(row)}
    </div>`;
  }

  /** It changes with the selection, which is what makes a screen reader speak. */
  private get activeId(): string {
    return `${this.label} ${this.selected}`.replace(/\W/g, '-');
  }

  override render(): TemplateResult {
    const hasSelected = this.rows.some(({ key }) => key === this.selected);
    return html`<tl-virtual-list
      class="scroller"
      role="tree"
      tabindex="0"
      aria-label=${this.label}
      aria-activedescendant=${hasSelected ? this.activeId : nothing}
      .rowHeight=${isTouchFirst() ? 36 : 24}
      .kept=${this.selected}
      .items=${this.rows}
      .renderItem=${(row: Row) => this.renderRow(row)}
      @keydown=${this.onKeydown}
      @pointerleave=${() => this.handlers.hover?.(undefined)}
    ></tl-virtual-list>`;
  }
}

defineElement('tl-tree', Tree);

export function tree<Row extends TreeRow>(
  label: string,
  rows: readonly Row[],
  selected: Row['key'] | undefined,
  handlers: TreeHandlers<Row>,
): TemplateResult {
  return html`<tl-tree .label=${label} .rows=${rows} .selected=${selected} .handlers=${handlers}></tl-tree>`;
}
