import { quote } from '../../base/errors.js';
import { isRecord, sameData } from '../../base/same-data.js';
import { valueCss } from '../constant.js';
import type { ChoiceOf, ChoiceOptions, Tweak, TweakOptions } from '../types.js';
import type { Kind } from './kind.js';

/** A list of choices, or a map from label to choice. */
export interface AnyChoices extends TweakOptions {
  options: object;
  unit?: string;
}

interface Choice {
  /** What is stored: text or a number in a list stands for itself, and anything else goes by its label. */
  value: string | number;
  label: string;
  /** What the app gets. */
  given: unknown;
}

const standsForItself = (item: unknown): item is string | number =>
  typeof item === 'string' || Number.isFinite(item);

/** React and Vue name their components in these. */
function nameOf(item: unknown, index: number): string {
  if (Object(item) !== item) return String(item);
  const { displayName, name, __name } = item as Record<string, unknown>;
  return String(
    [displayName, name, __name].find((one) => one && typeof one === 'string') ?? `Option ${index + 1}`,
  );
}

/** Every choice in its long form. */
export function choicesOf({ options }: Partial<AnyChoices>): Choice[] {
  if (Array.isArray(options))
    return options.map((item: unknown, index) => {
      const isLong = isRecord(item) && 'value' in item && 'label' in item;
      const [given, label] = isLong ? [item.value, String(item.label)] : [item, nameOf(item, index)];
      return { value: standsForItself(given) ? given : label, label, given };
    });
  if (!isRecord(options)) return [];
  // A numeric enum of TypeScript's also maps each number back to its name.
  const isWayBack = ([label, name]: [string, unknown]): boolean =>
    typeof name === 'string' && options[name] === Number(label);
  return Object.entries(options)
    .filter((entry) => !isWayBack(entry))
    .map(([label, given]) => ({ value: label, label, given }));
}

export const option: Kind<string | number, AnyChoices> = {
  name: 'option',
  needs: 'options',
  expected(options) {
    const all = choicesOf(options).map(({ value, given }) =>
      value === given ? quote(value) : `${value} (${quote(given)})`,
    );
    if (!all.length) return 'in the list; pass { options: [...] }';
    return `one of ${all.slice(0, 5).join(', ')}${all.length > 5 ? ', …' : ''}`;
  },
  accepts: (value, options): value is string | number =>
    choicesOf(options).some((choice) => choice.value === value),
  read(raw, options) {
    const all = choicesOf(options);
    const by = (key: keyof Choice) => all.find((choice) => valueCss(choice[key]) === (String(raw) || null));
    return (by('value') ?? by('given'))?.value;
  },
  check(_value, options) {
    const values = choicesOf(options).map(({ value }) => value);
    return new Set(values).size < values.length ? 'an option is listed twice' : undefined;
  },
  css: (value, { unit }) => valueCss(value, unit),
  encoding: {
    isNeeded: (_fallback, options) => choicesOf(options).some(({ value, given }) => value !== given),
    encode(value, options) {
      const all = choicesOf(options);
      return (all.find(({ given }) => given === value) ?? all.find(({ given }) => sameData(given, value)))
        ?.value;
    },
    decode: (stored, { options }) => choicesOf(options).find(({ value }) => value === stored)?.given,
  },
};

export interface Declare {
  /** One of a list. @example tweak.option('Debug/Backend', 'local', { options: ['local', 'staging'] }) */
  option<const V extends string | number>(
    path: string,
    value: NoInfer<V>,
    options: ChoiceOptions<V>,
  ): Tweak<V>;
  /**
   * One of any values, in a list or by label. The label is what is stored.
   * @example tweak.option('Icon', Star, { options: { Star, Heart, None: null } })
   */
  option<const Choices extends object>(
    path: string,
    value: NoInfer<ChoiceOf<Choices>>,
    options: TweakOptions & { options: Choices },
  ): Tweak<ChoiceOf<Choices>>;
}

export const sample = {
  start: 'a',
  options: { options: ['a', 'b'] },
  edit: 'b',
  wrong: 'c',
  role: 'radiogroup',
};
