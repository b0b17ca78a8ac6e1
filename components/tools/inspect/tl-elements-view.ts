import { css, html, noChange, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { counted, withCommas } from '../../../src/base/counted.js';
import { identityOf } from '../../../src/base/identity.js';
import type { TreeRow } from '../../../src/base/tree-row.js';
import { hands } from '../../../src/core/hands.js';
import { NEIGHBORS, stepByKey } from '../../../src/page/neighbors.js';
import { isElement, lineageOf } from '../../../src/page/page-tree.js';
import { ElementOutline, type ElementRow, search } from '../../../src/tools/inspect/element-outline.js';
import { styleEdits } from '../../../src/tools/styles/edits/style-edits.js';
import { defineElement } from '../../ui/element/define-element.js';
import { tree, type TreeHandlers } from '../../ui/lists/tl-tree.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { elementLabel } from '../../ui/on-page/page-layer.js';
import { renderNode } from './element-row.js';
import { InspectView } from './inspect-view.js';
import './tl-element-details.js';

const SETTLE_MS = 50;

const outline = new ElementOutline();

interface FoundRow extends TreeRow {
  found: WeakRef<Element>;
}

/** The page's tree, or the results of a search, over the details of the selected element. */
export class ElementsView extends InspectView {
  static override styles = [
    InspectView.styles,
    css`
      /* The styles are what a pick is for, so the tree leaves them the room. */
      .split.detailed > tl-tree {
        height: 96px;
      }
      @media (pointer: coarse) {
        .split.detailed > tl-tree {
          height: 108px;
        }
      }
      .trail {
        flex: none;
        margin: 4px 0 2px;
        padding: 2px 6px;
        border-block: 1px solid var(--tl-line);
      }
      /* Reversed, so that it starts scrolled to its end. */
      nav {
        display: flex;
        flex-direction: row-reverse;
        overflow-x: auto;
        scrollbar-width: none;
      }
      nav > div {
        margin-right: auto;
        white-space: nowrap;
      }
      nav button {
        height: var(--tl-button);
        padding: 0 4px;
        border-radius: 6px;
        font: 0.96em var(--tl-mono);
      }
      [role='toolbar'] {
        display: flex;
        border-radius: 8px;
      }
    `,
  ];

  private results: FoundRow[] = [];
  /** The tree measures the page, which the steps of a drag and a pick's first paint can do without. */
  private holdsTree = false;
  /** The selected row, when it is no element: a shadow root, or a "more" line. */
  private cursor: TreeRow['key'] | undefined;

  /** Puts the focus where the arrow keys step between elements. */
  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>('[role=toolbar]')?.focus({ preventScroll: true });
  }

  protected override willUpdate(changed: PropertyValues): void {
    const isStep = hands().isBusy && changed.size === 1 && changed.has('tick');
    this.holdsTree = isStep || (this.inspector.isJustPicked && !changed.has('query'));
    if (changed.has('selected')) this.cursor = undefined;
    if (this.selected && (changed.has('selected') || changed.has('query'))) outline.reveal(this.selected);
    if (!changed.has('query')) return;
    this.results = [];
    if (!this.query.trim()) return;
    void this.work(
      search(this.query),
      (all) => (this.results = all.map((found, index) => ({ key: `found ${index}`, depth: 0, found }))),
    );
  }

  /** Reads the page's rules while the person is still choosing, so that the first pick need not. */
  protected override firstUpdated(): void {
    setTimeout(() => this.isConnected && styleEdits().styleOf(document.documentElement, 'color'), SETTLE_MS);
  }

  private go(element: Element | undefined): void {
    if (element) this.inspector.select(element);
  }

  private renderOutline(): TemplateResult {
    const again = (change: () => void): void => {
      change();
      this.requestUpdate();
    };
    const elementOf = (row?: ElementRow): Element | undefined =>
      row && 'node' in row && isElement(row.node) ? row.node : undefined;
    const handlers: TreeHandlers<ElementRow> = {
      render: (row) =>
        'node' in row
          ? renderNode(row.node)
          : html`<span class="link">${withCommas(row.hidden)} ${row.side}…</span>`,
      select: (row) => {
        again(() => (this.cursor = elementOf(row) ? undefined : row.key));
        this.go(elementOf(row));
      },
      toggle: (row) => again(() => 'node' in row && outline.toggle(row.node)),
      activate: (row) => again(() => 'side' in row && outline.showMore(row.parent, row.side)),
      hover: (row) => this.inspector.hover(elementOf(row)),
    };
    const selected = this.cursor ?? (this.selected && identityOf(this.selected));
    return tree('Elements', outline.rows(), selected, handlers);
  }

  private renderResults(): TemplateResult {
    const { results } = this;
    const handlers: TreeHandlers<FoundRow> = {
      render: ({ found }) => renderNode(found.deref()),
      select: ({ found }) => this.go(found.deref()),
      hover: (row) => this.inspector.hover(row?.found.deref()),
    };
    const selected = this.selected && results.find(({ found }) => found.deref() === this.selected)?.key;
    return html`<div class="count dim" role="status">
        ${this.isWorking ? 'Searching…' : counted(results.length, 'result')}
      </div>
      ${results.length ? tree('Results', results, selected, handlers) : nothing}`;
  }

  private renderTrail(selected: Element): TemplateResult {
    const crumb = (element: Element, index: number): TemplateResult =>
      html`${index ? html`<span class="dim" aria-hidden="true">›</span>` : nothing}<button
          type="button"
          aria-current=${element === selected}
          @click=${() => (this.focus(), this.go(element))}
        >
          ${elementLabel(element)}
        </button>`;
    return html`<div class="trail across">
      <nav class="grow" aria-label="Ancestors"><div>${lineageOf(selected).map(crumb)}</div></nav>
      <div
        role="toolbar"
        tabindex="0"
        aria-label="Step with the arrow keys"
        @keydown=${(event: KeyboardEvent) => this.go(stepByKey(event, selected))}
      >
        ${(['up', 'down', 'left', 'right'] as const).map((way) => {
          const { name, of } = NEIGHBORS[way];
          const next = (): void => this.go(of(selected));
          return iconButton(name, icons[way], next, { disabled: !of(selected), tabIndex: -1 });
        })}
      </div>
    </div>`;
  }

  override render(): TemplateResult {
    const { selected, inspector, tick } = this;
    return html`<div class="split scroller ${selected ? 'detailed' : ''}">
      ${this.query.trim() ? this.renderResults() : this.holdsTree ? noChange : this.renderOutline()}
      ${
        selected &&
        html`${this.renderTrail(selected)}
          <tl-source-link .element=${selected}></tl-source-link>
          <tl-element-details
            .element=${selected}
            .inspector=${inspector}
            .tick=${tick}
          ></tl-element-details>`
      }
    </div>`;
  }
}

defineElement('tl-elements-view', ElementsView);
