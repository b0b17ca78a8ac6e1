import { parseBezier } from './kinds/easing.js';

/** Time and progress, each from 0 to 1. Progress may overshoot. */
export type Point = readonly [time: number, progress: number];

const SAMPLES = 48;

/** An easing as points to draw: a keyword, a `cubic-bezier()` or an evenly spaced `linear()`. */
export function curvePoints(easing: string): Point[] {
  const bezier = parseBezier(easing);
  if (bezier) {
    const [x1, y1, x2, y2] = bezier;
    const along = (a: number, b: number, t: number): number =>
      3 * (1 - t) * t * ((1 - t) * a + t * b) + t ** 3;
    return Array.from({ length: SAMPLES + 1 }, (_, n) => [
      along(x1, x2, n / SAMPLES),
      along(y1, y2, n / SAMPLES),
    ]);
  }
  const stops = easing.slice('linear('.length, -1).split(',').map(parseFloat).filter(Number.isFinite);
  return stops.map((progress, index) => [index / (stops.length - 1 || 1), progress]);
}
