import { attempt } from '../../base/errors.js';
import { nameOf } from '../element-name.js';
import { readNumber } from '../typing/typed-number.js';
import { asCollection, classesOf, isObject, ownValue } from './reflect.js';

const LONGEST_TEXT = 300;

/** A value in one line. It runs none of the value's code, and never throws. */
export function summarize(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, LONGEST_TEXT)) + (value.length > LONGEST_TEXT ? '…' : '');
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  // A revoked proxy, or the window of another origin.
  return attempt(() => summarizeObject(value)) ?? '(cannot be read)';
}

function summarizeObject(value: object): string {
  if (typeof value === 'function') {
    const name = ownValue(value, 'name');
    return `ƒ ${typeof name === 'string' ? name : ''}()`;
  }
  const classes = classesOf(value);
  const [name = 'Object'] = classes;
  const collection = asCollection(value, classes);
  if (collection) return `${name}(${collection.size})`;
  const special = classes.map((known) => attempt(() => summarizeAs(known, value, name))).find(Boolean);
  return special ?? (name === 'Object' ? '{…}' : name);
}

/** Throws if the value only pretends to be of the known class. */
function summarizeAs(known: string, value: object, name: string): string | undefined {
  const read = ({ prototype }: { prototype: object }, key: string): string =>
    Reflect.get(prototype, key, value);
  switch (known) {
    case 'Date':
      if (Number.isNaN(Date.prototype.getTime.call(value))) return 'Invalid Date';
      return Date.prototype.toISOString.call(value);
    case 'RegExp':
      return `/${read(RegExp, 'source')}/`;
    case 'Element':
      return read(Element, 'localName') && `<${nameOf(value as Element)}>`;
    case 'DOMException':
      return `${read(DOMException, 'name')}: ${read(DOMException, 'message')}`;
    case 'Error':
      return [name, ownValue(value, 'message')].filter((part) => typeof part === 'string').join(': ');
  }
}

export function isEditable(value: unknown): boolean {
  return !isObject(value) && typeof value !== 'symbol';
}

/** The text that editing starts from. A string on one line is shown bare. */
export function toEditable(value: unknown): string {
  if (typeof value !== 'string') return summarize(value);
  return isBare(value) ? value : JSON.stringify(value);
}

const isBare = (value: unknown): boolean => typeof value === 'string' && !/[\r\n]/.test(value);

const WORDS = new Map<string, unknown>(
  [true, false, null, undefined, NaN, Infinity, -Infinity].map((word) => [String(word), word]),
);

/** Reads what was typed over `old`. A string stays a string. Throws if it is no literal. */
export function fromEditable(text: string, old: unknown): unknown {
  if (isBare(old)) return text;
  const literal = text.trim();
  if (WORDS.has(literal)) return WORDS.get(literal);
  if (/^-?\d+n$/.test(literal) || (typeof old === 'bigint' && /^-?\d+$/.test(literal)))
    return BigInt(literal.replace('n', ''));
  if (/^[+−-]?\.?\p{Nd}/u.test(literal)) {
    const reading = readNumber(literal);
    if (reading.value === undefined) throw new SyntaxError(reading.problem);
    // There is no room here for a note on a doubtful reading.
    if (!reading.note || /^-?[\d.]+$/.test(literal)) return reading.value;
  }
  const value: unknown = literal.startsWith('"') ? attempt(() => JSON.parse(literal)) : undefined;
  if (value === undefined) throw new SyntaxError('Type a number, true, false, null, or "text" in quotes.');
  return value;
}
