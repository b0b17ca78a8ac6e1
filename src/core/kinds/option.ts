import { quote } from '../../base/errors.js';
import type { Choice, ChoiceOptions, Tweak } from '../types.js';
import { isTweakValue, type Kind } from './kind.js';

/** Every choice in its long form. */
export function choicesOf({ options }: Partial<ChoiceOptions>): { value: string | number; label: string }[] {
  const list: readonly Choice[] = Array.isArray(options) ? options : [];
  return list.map((item) => (item && typeof item === 'object' ? item : { value: item, label: String(item) }));
}

const valuesOf = (options: ChoiceOptions): (string | number)[] =>
  choicesOf(options).map(({ value }) => value);

export const option: Kind<string | number, ChoiceOptions> = {
  name: 'option',
  needs: 'options',
  expected(options) {
    const values = valuesOf(options);
    if (!values.length) return 'in the list; pass { options: [...] }';
    return `one of ${values.slice(0, 5).map(quote).join(', ')}${values.length > 5 ? ', …' : ''}`;
  },
  accepts: (value, options): value is string | number => valuesOf(options).some((item) => item === value),
  read: (raw, options) => valuesOf(options).find((item) => String(item) === String(raw)),
  check(_value, options) {
    const values = valuesOf(options);
    if (!values.every(isTweakValue)) return 'each option must be a string, a number or { value, label }';
    return new Set(values).size < values.length ? 'an option is listed twice' : undefined;
  },
};

export interface Declare {
  /** One of a list. @example tweak.option('Debug/Backend', 'local', { options: ['local', 'staging'] }) */
  option<const V extends string | number>(
    path: string,
    value: NoInfer<V>,
    options: ChoiceOptions<V>,
  ): Tweak<V>;
}

export const sample = {
  start: 'a',
  options: { options: ['a', 'b'] },
  edit: 'b',
  wrong: 'c',
  role: 'radiogroup',
};
