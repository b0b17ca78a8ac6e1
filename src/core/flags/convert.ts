// How a provider's raw value becomes a flag's. Production ships this in place of the kinds, which are five
// times its size, and development uses it too, so that both agree.
import { isRecord } from '../../base/same-data.js';
import type { ChoiceOptions, NumberOptions, TweakValue } from '../types.js';

type Convert = (raw: unknown, options: NumberOptions & Partial<ChoiceOptions>) => TweakValue | undefined;

const number =
  (accepts: (value: unknown) => boolean): Convert =>
  (raw, { min = -Infinity, max = Infinity }) => {
    const value = string(raw)?.trim() ? Number(raw) : raw;
    return accepts(value) ? Math.min(max, Math.max(min, value as number)) : undefined;
  };

const string = (raw: unknown): string | undefined => (typeof raw === 'string' ? raw : undefined);

/** Each gives `undefined` for a value of the wrong type. */
export const converters = {
  bool: (raw) => [true, false].find((value) => value === raw || `${value}` === string(raw)?.toLowerCase()),
  // The text 1.000 is a thousand in much of the world.
  int: (raw, options) =>
    /^-?[1-9]\d?\d?\.000$/.test(string(raw) ?? '') ? undefined : number(Number.isInteger)(raw, options),
  float: number(Number.isFinite),
  string,
  color: (raw) =>
    /^[\w\s#%.,/()+-]+$/.test(`${raw}`) && (globalThis.CSS?.supports?.('color', `${raw}`) ?? true)
      ? string(raw)
      : undefined,
  option: (raw, { options = [] }) =>
    options
      .map((item) => (isRecord(item) ? item.value : item))
      .find((value) => value === raw || `${value}` === raw),
} satisfies Record<string, Convert>;
