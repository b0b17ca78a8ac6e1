import type { Reading } from './reading.js';

/** What settles whether the mark in `1,500` or `1.500` starts a fraction or sets off thousands. */
export interface NumeralHints {
  /** Only a whole number makes sense here. */
  whole?: boolean;
  /** The person's locale. Default: the browser's. */
  locale?: string;
}

/** In threes, or in India's twos and a three, with the same mark throughout. */
const GROUPED = /^[1-9](?:\d{0,2}([,. '٬])\d{3}(?:\1\d{3})*|\d?([,. '٬])(?:\d\d\2)+\d{3})$/;
const FRACTION = /^(\d{3} )*\d*$/;

const groupsWithPoints = (locale?: string): boolean => (1e6).toLocaleString(locale).includes('.');
const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Reads unsigned digits with their grouping and decimal marks. Text that is no numeral gives `undefined`. */
export function readNumeral(written: string, hints: NumeralHints): Reading<number> | undefined {
  const text = written.replace(/(?<=\d)_(?=\d)/g, '');
  if (/^[1-9]\d{0,2}[,.]\d{3}$/.test(text)) return readEitherWay(text, hints);
  if (/^\d+$/.test(text) || GROUPED.test(text)) return { value: Number(digitsOf(text)) };
  const [, integer = '', mark, fraction = ''] = /^(.*)([,.٫])(.*)$/.exec(text) ?? [];
  const isInteger = /^\d*$/.test(integer) || GROUPED.test(integer);
  if (!mark || integer.includes(mark) || !isInteger || !FRACTION.test(fraction)) return undefined;
  return { value: Number(`${digitsOf(integer)}.${digitsOf(fraction)}`) };
}

/** One mark with three digits after it. */
function readEitherWay(text: string, { whole, locale }: NumeralHints): Reading<number> {
  const thousands = Number(digitsOf(text));
  const fraction = Number(text.replace(',', '.'));
  const question = { problem: `${text} can mean ${thousands} or ${fraction}. Type one of those.` };
  if (text.includes(',')) return whole ? { value: thousands } : question;
  const isCustom = groupsWithPoints(locale);
  if (whole && isCustom) return { value: thousands };
  // Nobody pads a fraction with zeros where a whole number is wanted.
  if (whole && text.endsWith('0')) return question;
  // The fields themselves write a decimal point, so what they show has to read back as it is.
  return whole || isCustom
    ? { value: fraction, note: `For thousands, type ${thousands}.` }
    : { value: fraction };
}
