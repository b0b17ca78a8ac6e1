import { html, LitElement, type PropertyValues, render, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { nextTask } from '../../../src/page/next-task.js';
import { defineElement } from '../element/define-element.js';

/** How far beyond the view rows exist, so that Tab always finds the next one. */
const OVERSCAN = 200;
/** The least that a window's margins, title bar, toolbar and footer take. */
const AROUND = 160;
/** A whole view of new rows would be one long task on a slow phone. */
const NEW_ROWS_AT_ONCE = 4;

/**
 * A scroller that holds only the rows in view, and the one with the focus. Rows may differ in height.
 * It renders into its light DOM, so its owner's styles reach the rows; give it the class `scroller`.
 */
export class VirtualList<Item extends { key: unknown }> extends LitElement {
  @property({ attribute: false }) items: readonly Item[] = [];
  /** Pass a new function to draw the rows again. */
  @property({ attribute: false }) renderItem: (item: Item) => unknown = () => undefined;
  /** The height of a row that has not been measured, in pixels. */
  @property({ type: Number }) rowHeight = 34;
  /** The key of a row that exists wherever it is, as one that `aria-activedescendant` names must. */
  @property({ attribute: false }) kept: unknown;
  /** Whether, after the first view, rows are made a few at a time. */
  gradual = false;
  /** The scroll position. It is kept here because the browser forgets it when the overlay moves. */
  position = 0;

  readonly #heights = new Map<unknown, number>();
  /** The top of each row, and last the bottom of the list. */
  #tops = new Float64Array(1);
  #topsAreStale = true;
  /** Until it is measured, a guess that makes the first rows fill the tallest window and no more. */
  #viewHeight = innerHeight - AROUND - OVERSCAN;
  private shown: number[] = [];
  #shownItems: readonly Item[] = [];
  /** The element of each row that exists, by its key and in order. */
  private boxes = new Map<unknown, HTMLElement>();
  #frame = 0;
  /** Set while rows in view are still to be made. */
  #filling: ReturnType<typeof setTimeout> | undefined;
  // Changing the layout inside the callback would raise a ResizeObserver loop error in the page.
  readonly #observer = new ResizeObserver(() => (this.#frame ||= requestAnimationFrame(this.#measure)));

  constructor() {
    super();
    this.addEventListener('scroll', () => {
      this.position = this.scrollTop;
      this.requestUpdate();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const element of [this, ...this.#rows]) this.#observer.observe(element);
    this.requestUpdate();
    // The overlay is shown again only after it has moved, and a hidden element cannot be scrolled.
    void this.updateComplete.then(() => this.position && this.scrollToPosition(this.position));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  scrollToPosition(position: number): void {
    this.scrollTop = this.position = position;
    this.requestUpdate();
  }

  /** Scrolls as little as it takes to have a row in view. */
  async reveal(key: unknown): Promise<void> {
    await this.updateComplete;
    const index = this.items.findIndex((item) => item.key === key);
    if (index < 0) return;
    const lowest = this.#topOf(index + 1) - this.clientHeight;
    this.scrollToPosition(Math.max(0, Math.min(this.#topOf(index), Math.max(this.position, lowest))));
  }

  /** Draws the rows that `isStale` picks, and touches nothing else. */
  redraw(isStale: (item: Item) => boolean): void {
    const stale = this.shown.map((index) => this.#shownItems[index] as Item).filter(isStale);
    // All are worked out first. A row that measures the page would else lay out the one before it.
    const contents = stale.map((item) => this.renderItem(item));
    stale.forEach(({ key }, at) => render(contents[at], this.boxes.get(key) as HTMLElement, { host: this }));
  }

  protected override createRenderRoot(): this {
    return this;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    await Promise.all(
      Array.from(this.querySelectorAll('*'), (child) => (child as LitElement).updateComplete),
    );
    return done;
  }

  get #rows(): HTMLElement[] {
    return [...this.boxes.values()];
  }

  readonly #measure = (): void => {
    this.#frame = 0;
    if (!this.clientHeight) return;
    this.#rows.forEach(({ offsetHeight }, at) => {
      const key = this.#shownItems[this.shown[at] ?? -1]?.key;
      if (offsetHeight === (this.#heights.get(key) ?? this.rowHeight)) return;
      this.#heights.set(key, offsetHeight);
      this.#topsAreStale = true;
    });
    if (this.#topsAreStale || this.#viewHeight !== this.clientHeight) this.requestUpdate();
    this.#viewHeight = this.clientHeight;
  };

  protected override async scheduleUpdate(): Promise<void> {
    if (this.gradual && this.hasUpdated && this.items !== this.#shownItems) await nextTask();
    await super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { items } = this;
    if (this.#topsAreStale || changed.has('items') || changed.has('rowHeight')) {
      this.#topsAreStale = false;
      this.#tops = new Float64Array(items.length + 1);
      items.forEach(({ key }, index) => {
        this.#tops[index + 1] = this.#topOf(index) + (this.#heights.get(key) ?? this.rowHeight);
      });
    }

    // The list may have become shorter than the position.
    const top = Math.min(this.position, this.#topOf(items.length) - this.#viewHeight);
    const shown: number[] = [];
    const end = Math.max(0, top) + Math.max(this.#viewHeight + OVERSCAN, 1);
    for (
      let index = this.#indexAt(top - OVERSCAN);
      index < items.length && this.#topOf(index) < end;
      index++
    ) {
      shown.push(index);
    }
    if (this.gradual && this.hasUpdated) this.#holdBack(shown);
    const kept = this.kept === undefined ? -1 : items.findIndex(({ key }) => key === this.kept);
    for (const index of [kept, this.#indexOfFocus()])
      if (index >= 0 && !shown.includes(index)) shown.push(index);
    this.shown = shown.sort((a, b) => a - b);
    this.#shownItems = items;
  }

  /** Takes out all but the first few of the rows that do not exist yet, and comes back for more. */
  #holdBack(shown: number[]): void {
    const existing = new Set(this.shown.map((index) => this.#shownItems[index]?.key));
    const later = shown.filter((index) => !existing.has(this.items[index]?.key)).slice(NEW_ROWS_AT_ONCE);
    for (const index of later) shown.splice(shown.indexOf(index), 1);
    clearTimeout(this.#filling);
    this.#filling = later.length ? setTimeout(() => this.requestUpdate()) : undefined;
  }

  protected override updated(): void {
    this.#placeBoxes();
    this.redraw(() => true);
  }

  /** Keeps the element of a row that stays, and moves none that is in order, which would cost it the focus. */
  #placeBoxes(): void {
    const { items, shown, boxes: before } = this;
    const keys = shown.map((index) => items[index]?.key);
    this.boxes = new Map(keys.map((key) => [key, before.get(key) ?? this.#createBox()]));
    for (const [key, box] of before) {
      if (this.boxes.has(key)) continue;
      box.remove();
      this.#observer.unobserve(box);
    }
    // The rows are in normal flow, so one that grows can never cover the next. Margins stand in for the rest.
    const gapBefore = (at: number): string =>
      `${this.#topOf(shown[at] ?? items.length) - this.#topOf((shown[at - 1] ?? -1) + 1)}px`;
    const holder = this.firstElementChild as HTMLElement;
    Object.assign(holder.style, { display: 'flow-root', paddingBottom: gapBefore(shown.length) });
    this.#rows.forEach((box, at) => {
      box.style.marginTop = gapBefore(at);
      if (holder.children[at] !== box) holder.insertBefore(box, holder.children[at] ?? null);
    });
  }

  #createBox(): HTMLElement {
    const box = document.createElement('div');
    box.setAttribute('role', 'none');
    box.style.display = 'flow-root';
    if (this.isConnected) this.#observer.observe(box);
    return box;
  }

  #topOf(index: number): number {
    return this.#tops[index] ?? 0;
  }

  #indexAt(y: number): number {
    let [low, high] = [0, this.items.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#topOf(middle) <= y) low = middle;
      else high = middle;
    }
    return low;
  }

  #indexOfFocus(): number {
    const { activeElement = null } = this.getRootNode() as Partial<DocumentOrShadowRoot>;
    const index = this.shown[this.#rows.findIndex((row) => row.contains(activeElement))] ?? -1;
    if (index < 0 || this.items === this.#shownItems) return index;
    return this.items.findIndex(({ key }) => key === this.#shownItems[index]?.key);
  }

  override render(): TemplateResult {
    return html`<div role="none"></div>`;
  }
}

defineElement('tl-virtual-list', VirtualList);
