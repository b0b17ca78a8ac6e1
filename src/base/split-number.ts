import { parseNumber } from './numbers.js';

/** Reads a CSS number with its unit, such as `1.5rem`. */
export function splitNumber(value: string): { number: number; unit: string } | undefined {
  const [, digits = '', unit = ''] = /^(-?[\d.]+(?:e[+-]?\d+)?)([a-z%]*)$/i.exec(value) ?? [];
  const number = parseNumber(digits);
  return number === undefined ? undefined : { number, unit };
}
