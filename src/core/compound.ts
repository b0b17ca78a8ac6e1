// A vector or a range is a template whose parts follow from its default, and whose value has that default's shape.
import { quote } from '../base/errors.js';
import { isPlain, isRecord } from '../base/same-data.js';
import { valueCss } from './constant.js';
import { declare } from './declare.js';
import type { Compound } from './kinds/kind.js';
import { type TemplateDeclaration, TemplateTweak } from './template-tweak.js';
import type { NumberOptions } from './types.js';

type Fields = Readonly<Record<string, unknown>>;
type Hooks = Omit<TemplateDeclaration['definition'], 'parts'>;

/** The last two are ours. As options they reach the remote page with the rest. */
export interface CompoundOptions extends NumberOptions {
  compound?: string;
  isList?: boolean;
}

/** A value by the keys of its parts. What is not one of them stays, so that it is refused by name. */
export function splitBy({ keys }: Compound, value: unknown): unknown {
  if (Array.isArray(value)) return Object.fromEntries(value.map((part, at) => [keys[at] ?? at, part]));
  // An instance of a class, such as three.js's Vector3, has more to it than its parts.
  const own = isRecord(value) && !isPlain(value) && keys.filter((key) => key in value);
  return own ? Object.fromEntries(own.map((key) => [key, value[key]])) : value;
}

/** All of a definition but its parts. Each kind has one, so that equal declarations are equal data. */
export const hooksOf = (kind: Compound): Hooks => ({
  callee: `tweak.${kind.name}`,
  split: (value) => splitBy(kind, value),
  join(parts, { definition, options }) {
    const given = Object.values(parts) as number[];
    const defaults = Object.values(definition.parts).map((part) => part.default as number);
    const list = kind.reconcile?.(given, defaults) ?? given;
    if ((options as CompoundOptions).isList) return list as unknown as Fields;
    return Object.fromEntries(Object.keys(parts).map((key, at) => [key, list[at]]));
  },
  css: (value, options) => valueCss(value, (options as NumberOptions).unit),
});

/** The options of one part: those of the whole, then its own. */
export function partOptions(options: NumberOptions, key: string): NumberOptions {
  const { min, max, step, range, unit } = options;
  return { min, max, step, range, unit, ...(options as Record<string, object>)[key] };
}

const knownHooks = new WeakMap<Compound, Hooks>();

/** What a call with this default declares. */
export function compoundDeclaration(
  kind: Compound,
  path: string,
  value: unknown,
  options: NumberOptions,
): TemplateDeclaration {
  const isList = Array.isArray(value);
  const given = (isRecord(value) && (isList || kind.mayBeObject) ? splitBy(kind, value) : {}) as Fields;
  const keys = kind.keys.filter((key) => key in given);
  if (keys.length < 2 || keys.length < Object.keys(given).length)
    throw new TypeError(`${path}: default ${quote(value)} is not ${kind.expected}`);
  const problem = kind.check?.(keys.map((key) => given[key] as number));
  if (problem) throw new RangeError(`${path}: default ${problem}`);
  const parts = keys.map((key) => [
    key,
    { ...partOptions(options, key), kind: 'float', default: given[key] },
  ]);
  if (!knownHooks.has(kind)) knownHooks.set(kind, hooksOf(kind));
  return {
    definition: { ...knownHooks.get(kind), parts: Object.fromEntries(parts) },
    defaults: {},
    options: { ...options, compound: kind.name, isList } as CompoundOptions,
  };
}

export function compound<Declare>(kind: Compound): Declare {
  return ((path: string, value: unknown, options: NumberOptions = {}) =>
    declare('template', TemplateTweak, path, compoundDeclaration(kind, path, value, options))) as Declare;
}
