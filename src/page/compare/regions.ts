import type { Rect } from '../geometry.js';
import { ownTextNodes } from '../page-tree.js';
import type { Work } from '../slices.js';
import { type Blob, union } from './blobs.js';
import { bestBox, type Box, boxesInView, describeShift, findShift, hasSameShapes } from './explain.js';
import type { PicturePair } from './pixel-diff.js';

/** A place where the page differs from its design, in CSS pixels of the viewport. */
export interface Region extends Rect {
  /** The element that best explains it. */
  element: Element | null;
  /** How far the page has moved the design's picture, if it is the same picture. */
  offset: { x: number; y: number } | null;
  /** Such as "4px too low" or "color differs". For people: the wording may change. */
  description: string;
}

/** How the compared pictures lie in the viewport: their pixels per CSS pixel, and their corner in those. */
interface Frame {
  ratio: number;
  left: number;
  top: number;
}

const MOST_EXPLAINED = 30;

export function toPicture({ x, y, width, height }: Rect, { ratio, left, top }: Frame, grow = 0): Rect {
  return {
    x: x * ratio - left - grow,
    y: y * ratio - top - grow,
    width: width * ratio + 2 * grow,
    height: height * ratio + 2 * grow,
  };
}

function toViewport({ x, y, width, height }: Rect, { ratio, left, top }: Frame): Rect {
  return { x: (x + left) / ratio, y: (y + top) / ratio, width: width / ratio, height: height / ratio };
}

/** Ties differing pixels to elements, and says how they differ. Also counts the pixels that are left. */
export function* explainBlobs(
  blobs: Blob[],
  frame: Frame & { pair: PicturePair; mask: Uint8Array },
): Work<{ regions: Region[]; pixels: number }> {
  const { pair, mask, ratio } = frame;
  const boxes = blobs.length ? yield* boxesInView() : [];
  // The two strips that a moved box leaves are one finding. Two spots on a large backdrop are not.
  const groups = new Map<Box | Blob, { box: Box | undefined; rect: Rect; whole: Rect; pixels: number }>();
  for (const blob of blobs) {
    const own = toViewport(blob, frame);
    const box = bestBox(own, boxes);
    const owner = box && box.rect.width * box.rect.height < (innerWidth * innerHeight) / 4 ? box : undefined;
    const known = groups.get(owner ?? blob);
    const rect = union(own, known?.rect ?? own);
    groups.set(owner ?? blob, {
      box,
      rect,
      whole: union(rect, owner?.rect ?? rect),
      pixels: blob.pixels + (known?.pixels ?? 0),
    });
    yield;
  }

  const regions: Region[] = [];
  let total = 0;
  const largestFirst = [...groups.values()].sort(
    (a, b) => b.rect.width * b.rect.height - a.rect.width * a.rect.height,
  );
  for (const [index, { rect, box, whole, pixels }] of largestFirst.entries()) {
    const region: Region = { ...rect, element: box?.element ?? null, offset: null, description: 'differs' };
    if (index < MOST_EXPLAINED) {
      const shift = yield* findShift(pair, mask, toPicture(whole, frame), ratio);
      // Less than one CSS pixel is how a box happened to be rounded. For text drawn at another density, so is one.
      const rounding = pair.isResampled && box && ownTextNodes(box.element).length ? ratio : ratio - 0.01;
      const slip =
        shift ?? (rounding >= 1 ? yield* findShift(pair, mask, toPicture(rect, frame), ratio) : undefined);
      if (slip && Math.max(Math.abs(slip.x), Math.abs(slip.y)) <= rounding) continue;
      region.offset = shift ? { x: shift.x / ratio, y: shift.y / ratio } : null;
      const isAlike = (area: Rect): Work<boolean> => hasSameShapes(pair, toPicture(area, frame, 2));
      if (region.offset) region.description = describeShift(region.offset);
      // One changed word is lost among all the edges of its paragraph.
      else if ((yield* isAlike(whole)) && (yield* isAlike(rect))) region.description = 'color differs';
    }
    regions.push(region);
    total += pixels;
  }
  return { regions, pixels: total };
}
