import pixelmatch from 'pixelmatch';
import type { Rect } from '../geometry.js';
import type { Work } from '../slices.js';

/** Two pictures of one size, as RGBA. */
export interface PicturePair {
  page: Uint8ClampedArray;
  design: Uint8ClampedArray;
  width: number;
  height: number;
  /** They were drawn at different densities, so their letters agree only roughly. */
  isResampled: boolean;
}

const STRIP = 16;
/** pixelmatch looks two pixels each way to tell anti-aliasing. */
const OVERLAP = 2;
const THRESHOLD = 0.03;
/** How much a patch's mean must differ, from 0 to 255, in brightness or in one channel. */
const BRIGHTNESS = 14;
const CHANNEL = 40;
/** A patch whose brightness varies less than this has no edge in it. */
const FLAT = 6;

export function brightnessAt(data: Uint8ClampedArray, at: number): number {
  return 0.3 * (data[at] ?? 0) + 0.45 * (data[at + 1] ?? 0) + 0.25 * (data[at + 2] ?? 0);
}

/** One byte for each pixel: 1 where the pictures differ. */
export function* differingPixels(pair: PicturePair, ignored: readonly Rect[]): Work<Uint8Array> {
  const { page, design, width, height } = pair;
  const mask = new Uint8Array(width * height);
  for (let top = 0; top < height; top += STRIP) {
    const [from, to] = [Math.max(0, top - OVERLAP), Math.min(height, top + STRIP + OVERLAP)];
    const strip = (data: Uint8ClampedArray): Uint8ClampedArray =>
      data.subarray(from * width * 4, to * width * 4);
    const marks = new Uint8ClampedArray((to - from) * width * 4);
    const count = pixelmatch(strip(page), strip(design), marks, width, to - from, {
      threshold: THRESHOLD,
      diffMask: true,
    });
    for (let y = top; count && y < Math.min(height, top + STRIP); y++) {
      for (let x = 0; x < width; x++) {
        if (marks[((y - from) * width + x) * 4 + 3] && patchDiffers(pair, x, y)) mask[y * width + x] = 1;
      }
      yield;
    }
    yield top / height;
  }
  for (const { x, y, width: wide, height: high } of ignored) {
    const [left, right] = [Math.max(0, Math.floor(x) - 1), Math.min(width, Math.ceil(x + wide) + 1)];
    const bottom = Math.min(height, y + high + 1);
    for (let row = Math.max(0, Math.floor(y) - 1); row < bottom && left < right; row++)
      mask.fill(0, row * width + left, row * width + right);
    yield;
  }
  return mask;
}

/**
 * Two renderers spread the ink of the same letter over neighboring pixels differently, which pixelmatch misses
 * where strokes are thin. The amount of ink in a patch stays the same, and a real change alters it.
 */
function patchDiffers(
  { page, design, width, height, isResampled }: PicturePair,
  x: number,
  y: number,
): boolean {
  const reach = isResampled ? 3 : 1;
  let [red, green, blue, brightness, count, darkest, lightest] = [0, 0, 0, 0, 0, 255, 0];
  for (let row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
    for (let column = Math.max(0, x - reach); column <= Math.min(width - 1, x + reach); column++) {
      const at = (row * width + column) * 4;
      const own = brightnessAt(page, at);
      red += (page[at] ?? 0) - (design[at] ?? 0);
      green += (page[at + 1] ?? 0) - (design[at + 1] ?? 0);
      blue += (page[at + 2] ?? 0) - (design[at + 2] ?? 0);
      brightness += own - brightnessAt(design, at);
      darkest = Math.min(darkest, own);
      lightest = Math.max(lightest, own);
      count++;
    }
  }
  const channel = Math.max(Math.abs(red), Math.abs(green), Math.abs(blue)) / count;
  return Math.abs(brightness) / count > BRIGHTNESS || channel > (lightest - darkest < FLAT ? FLAT : CHANNEL);
}
