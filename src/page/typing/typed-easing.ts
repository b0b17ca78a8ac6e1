import { parseBezier } from '../../core/kinds/easing.js';
import { bareValue } from './bare-value.js';
import type { Reading } from './reading.js';

/** Reads a keyword, a `cubic-bezier()`, or its four numbers as design tools and animation libraries list them. */
export function readEasing(typed: string): Reading<string> {
  const text = bareValue(typed);
  const list = text
    .replace(/^(?:cubic-?bezier|cubic|CubicBezierEasing)?\((.*)\)$|^\[(.*)\]$/i, '$1$2')
    .trim();
  // Where spaces or semicolons part the numbers, a comma within one is its decimal mark.
  const numbers = list.split(/ ?; ?|,? /).map((number) => number.replace(',', '.').replace(/f$/, ''));
  const parted = numbers.length === 4 ? numbers.join(', ') : list;
  const value = [text, `cubic-bezier(${parted})`].find(parseBezier);
  return value ? { value } : { problem: 'Type an easing, such as ease-out or cubic-bezier(0.2, 0, 0, 1).' };
}
