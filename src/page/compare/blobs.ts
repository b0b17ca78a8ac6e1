import { boundsOf, type Point, type Rect } from '../geometry.js';
import type { Work } from '../slices.js';

/** Differing pixels that lie close together. */
export interface Blob extends Rect {
  pixels: number;
}

export function union(a: Rect, b: Rect): Rect {
  const farCorner = ({ x, y, width, height }: Rect): Point => ({ x: x + width, y: y + height });
  return boundsOf([a, b, farCorner(a), farCorner(b)]);
}

/** Groups a mask's pixels: those in touching cells of `cell` pixels belong together. */
export function* findBlobs(mask: Uint8Array, width: number, cell: number): Work<Blob[]> {
  const columns = Math.ceil(width / cell) + 2;
  const cells = new Map<number, Record<'left' | 'top' | 'right' | 'bottom' | 'pixels', number>>();
  for (let y = 0; y * width < mask.length; y++) {
    const row = mask.subarray(y * width, (y + 1) * width);
    for (let x = row.indexOf(1); x >= 0; x = row.indexOf(1, x + 1)) {
      const key = Math.floor(y / cell) * columns + Math.floor(x / cell);
      let box = cells.get(key);
      if (!box) cells.set(key, (box = { left: x, top: y, right: x, bottom: y, pixels: 0 }));
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.bottom = y;
      box.pixels++;
    }
    yield;
  }

  const around = [-columns, 0, columns].flatMap((rows) => [rows - 1, rows, rows + 1]);
  const blobs: Blob[] = [];
  for (const [first, start] of cells) {
    const whole = { ...start, pixels: 0 };
    const waiting = [first];
    for (let key = waiting.pop(); key !== undefined; key = waiting.pop()) {
      const box = cells.get(key);
      if (!box) continue;
      cells.delete(key);
      whole.left = Math.min(whole.left, box.left);
      whole.top = Math.min(whole.top, box.top);
      whole.right = Math.max(whole.right, box.right);
      whole.bottom = Math.max(whole.bottom, box.bottom);
      whole.pixels += box.pixels;
      for (const step of around) if (cells.has(key + step)) waiting.push(key + step);
      yield;
    }
    const { left, top, right, bottom, pixels } = whole;
    blobs.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1, pixels });
  }
  return blobs;
}
