import type { TweakValue } from '../types.js';
import { converters } from './convert.js';
import { isEntry } from './json-provider.js';
import { registry, reportOnce } from './registry.js';
import type { FlagOptions, Provider } from './types.js';

/** What the code says about a flag. */
export interface FlagDeclaration {
  readonly path: string;
  readonly kind: keyof typeof converters;
  readonly fallback: TweakValue | (() => TweakValue);
  readonly options: FlagOptions;
}

/** A value, and the layer that gave it. */
export interface Pick {
  source: string;
  value: TweakValue;
}

export const defaultOf = ({ fallback }: FlagDeclaration): TweakValue =>
  typeof fallback === 'function' ? fallback() : fallback;

export function noteKey({ path, options: { key = path, persist = true } }: FlagDeclaration): void {
  const { keys } = registry();
  // One flag that forbids storing a key is enough.
  if (keys.get(key) === false || keys.get(key) === persist) return;
  keys.set(key, persist);
  registry().declared.emit();
}

/** What a provider holds for a flag, if that is usable. What is not is reported. */
export function ask(
  provider: Provider,
  { path, kind, options }: FlagDeclaration,
  fallback: TweakValue,
): TweakValue | undefined {
  try {
    let given = provider.get(options.key ?? path, fallback);
    if (given === undefined) return undefined;
    if (isEntry(given) && given.Encrypted) {
      if (!options.parse) throw new TypeError('Its value is encrypted.');
      given = given.Value;
    }
    const value = converters[kind](options.parse ? options.parse(given as never) : given, options);
    if (value === undefined) throw new TypeError(`Its value is no ${kind}.`);
    return value;
  } catch (error) {
    reportOnce(`${path} skips the provider ${provider.name}`, error);
    return undefined;
  }
}

/** The first provider's value, or else the default. */
export function pick(declaration: FlagDeclaration, answerOf = ask): Pick {
  const fallback = defaultOf(declaration);
  for (const provider of registry().providers) {
    const value = answerOf(provider, declaration, fallback);
    if (value !== undefined) return { source: provider.name, value };
  }
  return { source: 'default', value: fallback };
}
