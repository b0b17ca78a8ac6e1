import { roundTo } from '../../../base/numbers.js';
import { splitNumber } from '../../../base/split-number.js';
import { notationOf, readColor, writeColor } from '../../../page/color/notations.js';
import { ABSOLUTE_UNITS } from '../../../tools/styles/absolute-units.js';
import type { PixelsPerUnit } from '../../../tools/styles/edit-place.js';
import { isSameColor } from './css-values.js';
import { commentsIn, mapWords, wordsOf } from './value-words.js';

const IN_MS: PixelsPerUnit = { ms: 1, s: 1000 };

/** With as few decimals as give the same to a thousandth. */
function divide(amount: number, size: number): number {
  const tries = [0, 1, 2, 3, 4, 5, 6].map((decimals) => roundTo(amount / size, decimals));
  return tries.find((tried) => Math.abs(tried * size - amount) < 0.001) ?? amount / size;
}

function numberLike(model: string, word: string, units: PixelsPerUnit): string {
  const [old, now] = [splitNumber(model), splitNumber(word)];
  if (!old || !now) return word;
  const unit = old.unit.toLowerCase();
  // Any unit but pixels was typed on purpose.
  const sizes = now.unit === 'px' ? { ...units, ...ABSOLUTE_UNITS } : IN_MS;
  const [from, to] = now.unit === unit ? [1, 1] : [sizes[now.unit], sizes[unit]];
  if (!from || !to || (!old.number && !unit)) return word;
  const number = from === to ? now.number : divide(now.number * from, to);
  if (number === old.number) return model;
  const digits = /^-?\./.test(model) ? String(number).replace(/^(-?)0\./, '$1.') : String(number);
  return digits.includes('e') ? word : digits + old.unit;
}

function colorLike(model: string, word: string): string {
  const color = readColor(word);
  if (!color || !readColor(model)) return word;
  if (isSameColor(model, word)) return model;
  if (/^[a-z]+$/i.test(word)) return word;
  const text = writeColor(color, notationOf(model));
  if (!isSameColor(text, word)) return word;
  const short = /^#.{3,4}$/.test(model) ? text.replace(/^#(.)\1(.)\2(.)\3(?:(.)\4)?$/, '#$1$2$3$4') : text;
  return /^#.*[A-F]/.test(model) ? short.toUpperCase() : short;
}

/**
 * A new value as the author of the old one would write it: in that unit, and in that notation of a color where it
 * gives the same. `1.25rem` and `24px` give `1.5rem`.
 * @param around The whole value, if `written` is a part. It lends its unit to a bare `0`.
 */
export function inAuthorsForm(
  written: string,
  value: string,
  units: PixelsPerUnit,
  around = written,
): string {
  const [old, now] = [wordsOf(written), wordsOf(value)];
  const all = wordsOf(around).map(({ text }) => text);
  const modelFor = (word: string): string => {
    const unit = splitNumber(word)?.unit;
    if (unit === undefined) return all.find((text) => readColor(text)) ?? '';
    const alike = all.filter((text) => {
      const other = splitNumber(text)?.unit;
      return other && other in IN_MS === unit in IN_MS;
    });
    return new Set(alike.map((text) => splitNumber(text)?.unit)).size === 1 ? (alike[0] ?? '') : '';
  };
  const like = (word: string, model = modelFor(word)): string => {
    if (model === '0' && word !== '0') return word === '0px' ? model : like(word, modelFor(word));
    return splitNumber(word) ? numberLike(model, word, units) : colorLike(model, word);
  };
  const isAlike =
    old.length === now.length &&
    old.every(({ type, text }, at) =>
      type === 'div' || now[at]?.type === 'div' ? text === now[at]?.text : true,
    );
  if (!isAlike) return commentsIn(written) + mapWords(value, ({ text }) => like(text));
  return mapWords(written, ({ text }, at) => {
    const word = now[at]?.text ?? '';
    // A browser gives a shadow's color first, wherever it was written.
    const isKin = (splitNumber(word) && splitNumber(text)) || (readColor(word) && readColor(text));
    return like(word, isKin ? text : undefined);
  });
}
