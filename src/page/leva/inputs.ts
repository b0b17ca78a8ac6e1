// What kind of control an input of a schema is, and which values that takes.
import { clamp } from '../../base/numbers.js';
import { isRecord } from '../../base/same-data.js';
import { colorLike, isColor } from './colors.js';

type Fields = Record<string, unknown>;

export interface Limits {
  min?: number;
  max?: number;
  step?: number;
}

export interface Input {
  type: string;
  value: unknown;
  settings: Fields & Limits;
  /** What `set` makes of a value. `REFUSED`, if it is not of this kind. */
  fit(given: unknown, previous: unknown): unknown;
}

export const REFUSED = Symbol();

type Reader = (value: unknown, settings: Input['settings']) => Partial<Input> & Pick<Input, 'fit'>;

/** What follows the number in a text such as `'8px'`. */
export const unitOf = (value: unknown): string =>
  typeof value === 'string' ? value.slice(String(parseFloat(value)).length) : '';

function fitNumber(given: unknown, { min, max }: Limits = {}): number | typeof REFUSED {
  const number = parseFloat(given as string);
  return Number.isNaN(number) ? REFUSED : clamp(number, min, max);
}

export const partKeys = (vector: unknown): string[] =>
  Array.isArray(vector) ? [...'xyz'].slice(0, vector.length) : Object.keys(vector as object);

/** Limits for the whole vector come before those of one part. */
export const limitsOf = (settings: Input['settings'], key: string): Limits | undefined =>
  ['min', 'max', 'step'].some((name) => name in settings) ? settings : (settings[key] as Limits | undefined);

/** A list or an object, by the keys of its parts. */
export const partsOf = (keys: string[], vector: unknown): Fields =>
  Array.isArray(vector)
    ? Object.fromEntries(vector.map((part, at) => [keys[at], part]))
    : { ...(vector as Fields) };

const readVector: Reader = (value, settings) => ({
  fit(given, previous) {
    if (!isRecord(given)) return REFUSED;
    const keys = partKeys(value);
    const [parts, next] = [partsOf(keys, previous), partsOf(keys, given)];
    for (const key of keys) if (key in next) parts[key] = fitNumber(next[key], limitsOf(settings, key));
    if (Object.values(parts).includes(REFUSED)) return REFUSED;
    return Array.isArray(value) ? Object.values(parts) : parts;
  },
});

const exactly =
  (type: string): Reader =>
  () => ({ fit: (given) => (typeof given === type ? given : REFUSED) });

const READERS = {
  SELECT(value, settings) {
    const values: unknown[] = Object.values(settings.options as object);
    const first = 'value' in settings ? value : values[0];
    return { value: first, fit: (given) => (given === first || values.includes(given) ? given : REFUSED) };
  },
  IMAGE: (_value, { image }) => ({
    value: image,
    fit(given) {
      if (given instanceof Blob) return URL.createObjectURL(given);
      return given === undefined || String(given).startsWith('blob:') ? given : REFUSED;
    },
  }),
  NUMBER(value, settings) {
    const unit = unitOf(value);
    const fit = (given: unknown): unknown => {
      const number = fitNumber(given, settings);
      return unit && number !== REFUSED ? number + unit : number;
    };
    return { value: Number.isNaN(value) ? value : fit(value), fit };
  },
  COLOR: (value) => ({ value: colorLike(value, value), fit: (given) => colorLike(value, given) ?? REFUSED }),
  STRING: exactly('string'),
  BOOLEAN: exactly('boolean'),
  INTERVAL(value, { min = -Infinity, max = Infinity }) {
    const fit = (given: unknown, previous: unknown): unknown => {
      const ends = { ...partsOf(['min', 'max'], previous), ...partsOf(['min', 'max'], given) };
      const [from, to] = [Number(ends.min), Number(ends.max)];
      if (Number.isNaN(from + to)) return REFUSED;
      return [clamp(from, min, Math.max(min, to)), clamp(to, Math.min(max, from), max)];
    };
    return { value: fit(value, value), fit };
  },
  VECTOR3D: readVector,
  VECTOR2D: readVector,
} satisfies Record<string, Reader>;

export const LevaInputs = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ Object.keys(READERS).map((name) => [name, name]),
) as { [Name in keyof typeof READERS]: Name };

function typeOf(value: unknown, settings: Fields): keyof typeof READERS | undefined {
  if (isRecord(settings.options)) return 'SELECT';
  if ('image' in settings) return 'IMAGE';
  if (typeof value === 'number') return 'NUMBER';
  if (typeof value === 'boolean') return 'BOOLEAN';
  if (typeof value === 'string' && !Number.isNaN(parseFloat(value)) && unitOf(value).trim().length < 4)
    return 'NUMBER';
  if (isColor(value)) return 'COLOR';
  if (typeof value === 'string') return 'STRING';
  const parts = isRecord(value) ? Object.values(value) : [];
  if (!parts.every((part) => typeof part === 'number')) return undefined;
  if (parts.length !== 2) return parts.length === 3 ? 'VECTOR3D' : undefined;
  const hasEnds = typeof settings.min === 'number' && typeof settings.max === 'number';
  return Array.isArray(value) && hasEnds ? 'INTERVAL' : 'VECTOR2D';
}

/** @param given A value, or an object with `value` and settings, but without a label, callbacks and the like. */
export function readInput(given: unknown, forced?: unknown): Input | undefined {
  const isLong = isRecord(given) && ['value', 'options', 'image'].some((key) => key in given);
  const settings = isLong ? given : {};
  const value = isLong ? given.value : given;
  const type = Object.hasOwn(READERS, String(forced)) ? (forced as 'STRING') : typeOf(value, settings);
  return type && { type, value, settings, ...(READERS[type] as Reader)(value, settings) };
}
