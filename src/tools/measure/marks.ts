import { paintedRect, type Point } from '../../page/geometry.js';
import { elementAt } from '../../page/hit-test.js';
import { pageScroll } from '../../page/page-scroll.js';
import { isInPage } from '../../page/page-tree.js';
import { type Axis, type Measurement, shifted } from './spans.js';

/** A measurement that stays. It moves with the element that it was taken at, so any scroller carries it. */
export class Pin {
  private readonly anchor: WeakRef<Element>;
  private readonly origin: Point;
  private offset: Point = { x: 0, y: 0 };

  constructor(
    private readonly measurement: Measurement,
    takenAt: Point | undefined,
  ) {
    const anchor = (takenAt && elementAt(takenAt.x, takenAt.y)) ?? document.documentElement;
    this.anchor = new WeakRef(anchor);
    this.origin = paintedRect(anchor);
  }

  get now(): Measurement {
    const anchor = this.anchor.deref();
    if (anchor && isInPage(anchor) && anchor.getClientRects().length) {
      const { x, y } = paintedRect(anchor);
      this.offset = { x: x - this.origin.x, y: y - this.origin.y };
    }
    return shifted(this.measurement, this.offset);
  }
}

/** A line across the page, at `place` on `axis`, counted from the page's top left. */
export interface Guide {
  axis: Axis;
  place: number;
}

export interface Grid {
  kind: 'Off' | 'Columns' | 'Baseline';
  columns: number;
  gutter: number;
  margin: number;
  /** The widest that the columns and their margins get, centered. 0 is the whole page. */
  maxWidth: number;
  baseline: number;
}

export const DEFAULT_GRID: Grid = {
  kind: 'Off',
  columns: 12,
  gutter: 16,
  margin: 16,
  maxWidth: 0,
  baseline: 8,
};

/** What the user has left on the page. */
export interface Marks {
  pins: Pin[];
  guides: Guide[];
  grid: Grid;
}

export function guidesInViewport(guides: readonly Guide[]): Record<Axis, number[]> {
  const scroll = guides.length ? pageScroll() : { x: 0, y: 0 };
  const on = (wanted: Axis): number[] =>
    guides.filter(({ axis }) => axis === wanted).map(({ place }) => place - scroll[wanted]);
  return { x: on('x'), y: on('y') };
}

/** The left and the width of each column. */
export function columnsOf(
  { columns, gutter, margin, maxWidth }: Grid,
  pageWidth: number,
): [number, number][] {
  const outer = Math.min(pageWidth, maxWidth || pageWidth);
  const width = Math.max(0, (outer - 2 * margin - (columns - 1) * gutter) / columns);
  return Array.from({ length: columns }, (_, index) => [
    (pageWidth - outer) / 2 + margin + index * (width + gutter),
    width,
  ]);
}
