import { boundsOf, paintedRect, type Point } from '../../page/geometry.js';
import { elementAt } from '../../page/hit-test.js';
import { isInPage } from '../../page/page-tree.js';
import type { LiveRaster } from '../../page/raster/live-raster.js';
import { findEdges } from './edges.js';
import { Pin } from './marks.js';
import { snap } from './snap.js';
import { type Axis, type Measurement, measureBetween, measureRun, measureSize } from './spans.js';

/** What a mode measures with. */
export interface Instruments {
  /** Where the pointer is, or was last. */
  point: Point | undefined;
  pixels: LiveRaster | undefined;
  tolerance: number;
  /** How far the ruler reaches for an edge. 0 turns snapping off. */
  reach: number;
  guides: Record<Axis, number[]>;
}

/** One way of measuring. */
export interface Mode {
  readonly hint: string;
  /** Where it measures from, once a press has fixed that. */
  readonly isFixed?: boolean;
  measure(instruments: Instruments): Measurement | undefined;
  press?(instruments: Instruments): void;
  release?(instruments: Instruments, dragged: boolean): void;
  /** Whether the point is to hold still after a click. */
  holds(instruments: Instruments, wasHeld: boolean): boolean;
  /** Enter does with the keyboard what a click or a drag does. */
  enter?(instruments: Instruments): void;
  /** Lets go of what is fixed. */
  clear?(): void;
}

export class ElementsMode implements Mode {
  private fixed: Element | undefined;

  get isFixed(): boolean {
    return !!this.fixed;
  }

  get hint(): string {
    return this.fixed
      ? 'Point at another for the distance, and click to hold it.'
      : 'Point at an element. Click or tap to fix it.';
  }

  measure({ point }: Instruments): Measurement | undefined {
    if (this.fixed && !isInPage(this.fixed)) this.clear();
    const [first, second] = new Set(
      [this.fixed, point && elementAt(point.x, point.y)].filter((element) => !!element),
    );
    return (
      first &&
      (second ? measureBetween(paintedRect(first), paintedRect(second)) : measureSize(paintedRect(first)))
    );
  }

  /** A finger can only point by tapping, so a tap on a second element leaves the first one fixed. */
  release({ point }: Instruments, dragged: boolean): void {
    const element = point && elementAt(point.x, point.y);
    if (!dragged && element) this.fixed = element === this.fixed ? undefined : (this.fixed ?? element);
  }

  holds({ point }: Instruments): boolean {
    return !!this.fixed && !!point && elementAt(point.x, point.y) !== this.fixed;
  }

  enter(instruments: Instruments): void {
    this.release(instruments, false);
  }

  clear(): void {
    this.fixed = undefined;
  }
}

export class PixelsMode implements Mode {
  readonly hint = 'Point anywhere, and click to hold. Arrow keys move by one pixel.';

  holds(_instruments: Instruments, wasHeld: boolean): boolean {
    return !wasHeld;
  }

  measure({ point, pixels, tolerance }: Instruments): Measurement | undefined {
    const edges = point && pixels?.raster && findEdges(pixels.raster, point, tolerance);
    return edges && measureRun(edges, point);
  }
}

export class RulerMode implements Mode {
  readonly hint = 'Drag out a line or a box. It snaps to edges, except with Alt.';
  private start: Point | undefined;
  private pin: Pin | undefined;

  get isFixed(): boolean {
    return !!(this.start ?? this.pin);
  }

  measure(instruments: Instruments): Measurement | undefined {
    const end = this.start && this.snapped(instruments);
    if (!this.start || !end) return this.pin?.now;
    const { boxes, spans } = measureSize(boundsOf([this.start, end]));
    // A drag that strays a little from its axis is meant as a line.
    const longest = Math.max(...spans.map(({ from, to }) => to - from));
    const kept = spans.filter(({ from, to }) => to - from > (longest > 20 ? 3 : 0));
    return { boxes: kept.length > 1 ? boxes : [], spans: kept };
  }

  holds(): boolean {
    return true;
  }

  press(instruments: Instruments): void {
    this.start = this.snapped(instruments);
    this.pin = undefined;
  }

  /** What was dragged out stays in the page as it scrolls. */
  release(instruments: Instruments): void {
    const measurement = this.measure(instruments);
    this.pin = measurement?.spans.length ? new Pin(measurement, instruments.point) : undefined;
    this.start = undefined;
  }

  enter(instruments: Instruments): void {
    if (this.start) this.release(instruments);
    else this.press(instruments);
  }

  clear(): void {
    this.start = this.pin = undefined;
  }

  private snapped({ point, reach, guides }: Instruments): Point | undefined {
    return point && reach ? snap(point, reach, guides) : point;
  }
}
