import { colorCss } from '../../core/constant.js';
import type { Reading } from '../typing/reading.js';

/** Any CSS color as `#rrggbb`, which a canvas works out with no library. */
export function paintedHex(color: string): Reading<string> {
  const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  canvas.fillStyle = color;
  // Browsers that guard against fingerprinting blur what is read back, so that is the last resort.
  if (canvas.fillStyle.startsWith('#')) return { value: canvas.fillStyle };
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha] = canvas.getImageData(0, 0, 1, 1).data;
  if (alpha !== 255) return { problem: 'This color is a number, so it has no alpha.' };
  return { value: colorCss((red << 16) | (green << 8) | blue) };
}
