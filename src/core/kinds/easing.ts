import { parseNumber } from '../../base/numbers.js';
import type { Kind } from './kind.js';

export type Bezier = readonly [x1: number, y1: number, x2: number, y2: number];

export const EASING_KEYWORDS = new Map<string, Bezier>([
  ['linear', [0, 0, 1, 1]],
  ['ease', [0.25, 0.1, 0.25, 1]],
  ['ease-in', [0.42, 0, 1, 1]],
  ['ease-out', [0, 0, 0.58, 1]],
  ['ease-in-out', [0.42, 0, 0.58, 1]],
]);

/** The control points of a keyword or a `cubic-bezier()`, or `undefined` if CSS would refuse it. */
export function parseBezier(easing: string): Bezier | undefined {
  const text = easing.trim().toLowerCase();
  const numbers = /^cubic-bezier\(((?:[\s\de,+-]|\.(?=\d))+)\)$/.exec(text)?.[1]?.split(',').map(parseNumber);
  if (!numbers) return EASING_KEYWORDS.get(text);
  const fits = numbers.every((n, index) => n !== undefined && (index % 2 === 1 || (n >= 0 && n <= 1)));
  return fits && numbers.length === 4 ? (numbers as unknown as Bezier) : undefined;
}

export const easing: Kind<string> = {
  name: 'easing',
  expected: () => 'an easing such as ease-out or cubic-bezier(0.2, 0, 0, 1)',
  accepts: (value): value is string => typeof value === 'string' && !!parseBezier(value),
};
