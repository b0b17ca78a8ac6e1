import { formatLength } from '../element-name.js';
import { paintedRect, type Point, type Rect } from '../geometry.js';
import { isElement, walk } from '../page-tree.js';
import type { Work } from '../slices.js';
import { brightnessAt, type PicturePair } from './pixel-diff.js';

export interface Box {
  element: Element;
  rect: Rect;
}

/** In CSS pixels: how far a picture is looked for. */
const FARTHEST = 24;
const SAMPLES = 200;
/** Two pixels are of one color when no channel is further apart than this. */
const ALIKE = 24;

export function* boxesInView(): Work<Box[]> {
  const boxes: Box[] = [];
  for (const [element] of walk(document.documentElement)) {
    yield;
    if (!isElement(element)) continue;
    const rect = paintedRect(element);
    const shows = rect.width && rect.height && rect.y < innerHeight && rect.y + rect.height > 0;
    if (shows && element.checkVisibility({ visibilityProperty: true })) boxes.push({ element, rect });
  }
  return boxes;
}

/** The box whose edges are nearest the region's, among those that reach over it. A box that moved left a strip beside itself. */
export function bestBox(region: Rect, boxes: readonly Box[]): Box | undefined {
  const slack = Math.min(FARTHEST, Math.min(region.width, region.height)) + 2;
  let best: Box | undefined;
  let least = Infinity;
  for (const box of boxes) {
    const { x, y, width, height } = box.rect;
    const margins = [
      region.x - x,
      region.y - y,
      x + width - region.x - region.width,
      y + height - region.y - region.height,
    ];
    const cost = margins.reduce((sum, margin) => sum + (margin < -slack ? Infinity : Math.abs(margin)), 0);
    // On a tie the later one wins, which is the deeper.
    if (cost <= least && cost < Infinity) [best, least] = [box, cost];
  }
  return best;
}

function differs({ page, design, width, height }: PicturePair, x: number, y: number, by: Point): boolean {
  const [fromX, fromY] = [x - by.x, y - by.y];
  if (fromX < 0 || fromY < 0 || fromX >= width || fromY >= height) return false;
  const [here, there] = [(y * width + x) * 4, (fromY * width + fromX) * 4];
  for (let channel = 0; channel < 3; channel++) {
    if (Math.abs((page[here + channel] ?? 0) - (design[there + channel] ?? 0)) > ALIKE) return true;
  }
  return false;
}

/** Calls `count` on each pixel of an area, and sums what it gives. */
function* tally(
  { width, height }: PicturePair,
  area: Rect,
  count: (x: number, y: number) => boolean,
): Work<number> {
  let sum = 0;
  for (let y = Math.max(1, Math.floor(area.y)); y < Math.min(height - 1, area.y + area.height); y++) {
    for (let x = Math.max(1, Math.floor(area.x)); x < Math.min(width - 1, area.x + area.width); x++)
      sum += Number(count(x, y));
    yield;
  }
  return sum;
}

/** How far the page has moved what the design shows in an area, if it is the same picture. In picture pixels. */
export function* findShift(
  pair: PicturePair,
  mask: Uint8Array,
  area: Rect,
  ratio: number,
): Work<Point | undefined> {
  const marked: Point[] = [];
  const isMarked = (x: number, y: number): boolean => mask[y * pair.width + x] === 1;
  const total = yield* tally(pair, area, isMarked);
  // By the golden ratio: every nth pixel could be the same column each time.
  let seen = 0;
  const isSample = (): boolean => (seen++ * 0.618034) % 1 < SAMPLES / total;
  yield* tally(pair, area, (x, y) => isMarked(x, y) && isSample() && marked.push({ x, y }) > 0);

  const reach = Math.round(FARTHEST * ratio);
  const candidates: (Point & { wrong: number })[] = [];
  for (let y = -reach; y <= reach; y++) {
    for (let x = -reach; x <= reach; x++) {
      const by = { x, y };
      let wrong = 0;
      for (const point of marked)
        if (differs(pair, point.x, point.y, by) && ++wrong > marked.length / 4) break;
      if (wrong <= marked.length / 4 && (x || y)) candidates.push({ x, y, wrong });
    }
    yield;
  }
  candidates.sort((a, b) => a.wrong - b.wrong || Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));

  // The samples also fit a box that has only grown. All of the area does not.
  const unmoved = yield* tally(pair, area, (x, y) => differs(pair, x, y, { x: 0, y: 0 }));
  for (const { x, y } of candidates.slice(0, 3)) {
    if ((yield* tally(pair, area, (column, row) => differs(pair, column, row, { x, y }))) < unmoved * 0.3)
      return { x, y };
  }
  return undefined;
}

/** Whether both pictures have their edges in the same places, so that only the colors can differ. */
export function* hasSameShapes(pair: PicturePair, area: Rect): Work<boolean> {
  const slope = (data: Uint8ClampedArray, x: number, y: number): number => {
    const at = (y * pair.width + x) * 4;
    const across = (step: number): number =>
      Math.abs(brightnessAt(data, at + step) - brightnessAt(data, at - step));
    return Math.max(across(4), across(pair.width * 4));
  };
  let edges = 0;
  const lone = yield* tally(pair, area, (x, y) => {
    const [one, other] = [slope(pair.page, x, y), slope(pair.design, x, y)];
    edges += Number(Math.max(one, other) > 30);
    return Math.max(one, other) > 30 && Math.min(one, other) < 3;
  });
  return lone <= edges * 0.1;
}

/** Such as "4px too low". */
export function describeShift({ x, y }: Point): string {
  const part = (pixels: number, more: string, less: string): string =>
    pixels ? `${formatLength(Math.abs(pixels))}px too ${pixels > 0 ? more : less}` : '';
  return [part(y, 'low', 'high'), part(x, 'far right', 'far left')].filter(Boolean).join(', ');
}
