import { clamp } from '../../src/base/numbers.js';

export const SIZE = 44;
export const MARGIN = 12;

/** A place is a share of the room there is, so it stays in view when the screen turns. Returns the one taken. */
export function placeLauncher({ style }: HTMLElement, { x = 1, y = 0.85 }): { x: number; y: number } {
  style.setProperty('--tl-along-x', String((x = clamp(x, 0, 1))));
  style.setProperty('--tl-along-y', String((y = clamp(y, 0, 1))));
  return { x, y };
}
