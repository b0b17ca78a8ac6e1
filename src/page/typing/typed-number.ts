import { withoutNoise } from '../../base/numbers.js';
import { calculate, type Token } from './arithmetic.js';
import { bareValue } from './bare-value.js';
import { type NumeralHints, readNumeral } from './numeral.js';
import type { Reading } from './reading.js';
import { rateOf, type UnitSizes } from './units.js';

/** What is known about the place where a number is typed. */
export interface NumberContext extends NumeralHints {
  unit?: string;
  /** Units whose sizes are known here and not everywhere, such as `rem`. */
  sizes?: UnitSizes;
  /** It has no unit and stays near 1, so that 50% is 0.5. */
  isRatio?: boolean;
}

const NO_NUMBER = { problem: 'Type a number, such as 12 or 0.5.' };
const LONGEST = 200;
const TOKEN =
  / ?(?:(?<sign>[-+*/()])|(?<hex>0x[\da-f]+)|(?<numeral>[.,٫]?\d(?:[ ,.'_٫٬]?\d)*\.?)(?<exponent>e[+-]?\d+)? ?(?<unit>[\p{L}%°×]*))/giuy;

/** Reads a number as people type and paste it: grouped, in any script, with a unit, or as a small sum. */
export function readNumber(typed: string, context: NumberContext = {}): Reading<number> {
  if (typed.length > LONGEST) return NO_NUMBER;
  const text = asSum(bareValue(typed), context.unit);
  const matches = [...text.matchAll(TOKEN)];
  // As in CSS, `10 -5` is two values. A date is no sum either.
  const isOther = /[^-+*/( ] [+-][^ ]|^\d+([-/])\d\d?\1(19|20)\d\d$|^\d{4}([-/])\d\d\3\d\d$/.test(text);
  if (isOther || matches.map(([match]) => match).join('') !== text) return NO_NUMBER;

  const isAlone = matches.filter(({ groups }) => !groups?.sign).length === 1;
  const tokens: Token[] = [];
  let note: string | undefined;
  for (const { groups: { sign, hex, numeral = '', exponent = '', unit = '' } = {} } of matches) {
    if (sign || hex) {
      tokens.push(sign ?? Number(hex));
      continue;
    }
    const rate = readUnit(unit, context);
    if (rate.value === undefined) return rate;
    // `1/2s` is half a second to some, and one over two seconds to others.
    if (rate.value !== 1 && tokens.at(-1) === '/') return NO_NUMBER;
    // A whole number may well be made of fractions, as in `100 * 1.125` or `1.250s`.
    const whole = context.whole && ((isAlone && rate.value === 1 && !exponent) || numeral.endsWith('000'));
    const number = readNumeral(numeral, { ...context, whole });
    if (number?.value === undefined) return number ?? NO_NUMBER;
    tokens.push(Number(`${number.value}${exponent}`) * rate.value);
    note ??= number.note ?? rate.note;
  }

  const value = calculate(tokens);
  if (Number.isNaN(value)) return NO_NUMBER;
  if (Math.abs(value) > (context.whole ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE))
    return { problem: 'That number is too large.' };
  const isExact = Number.isInteger(value) || Math.abs(value) === Math.abs(Number(text));
  return { value: isExact ? value + 0 : withoutNoise(value), note };
}

/** Leaves signs in ASCII, and drops the row's own unit from the end, since that may be any text. */
function asSum(text: string, unit = ''): string {
  const isOwn = unit && text.endsWith(unit) && /[\d.)] ?$/.test(text.slice(0, -unit.length));
  return (isOwn ? text.slice(0, -unit.length) : text)
    .replace(/^calc\(/i, '(')
    .replace(/×(?= ?[\d(.-])/g, '*')
    .replaceAll('÷', '/')
    .trim();
}

/** What a number in `typed` units is multiplied by. */
function readUnit(typed: string, { unit = '', sizes, isRatio }: NumberContext): Reading<number> {
  // Code marks a float with an f.
  if (/^f?$/i.test(typed)) return { value: 1 };
  const rate = rateOf(typed, unit || (isRatio ? '×' : ''), sizes);
  if (rate !== undefined) return { value: rate };
  if (unit) return { problem: `Type a number in ${unit}. This row cannot convert ${typed}.` };
  return /^px$/i.test(typed)
    ? { value: 1, note: 'This row has no unit, so px was left out.' }
    : { problem: `Type a number without ${typed}.` };
}
