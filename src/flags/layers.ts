import type { TweakValue } from '../tweaks/types.js';
import { converters } from './convert.js';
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
  const { keys, declared } = registry();
  // One flag that forbids storing a key is enough.
  if (keys.get(key) === false || keys.get(key) === persist) return;
  keys.set(key, persist);
  declared.emit();
}

/** What a provider holds for a flag, if that is usable. What is not is reported. */
export function ask(
  provider: Provider,
  { path, kind, options }: FlagDeclaration,
  fallback: TweakValue,
): TweakValue | undefined {
  try {
    const given = provider.get(options.key ?? path, fallback);
    if (given === undefined) return undefined;
    const value = converters[kind](options.parse ? options.parse(given as never) : given, options);
    if (value === undefined) throw new TypeError(`Its value is no ${kind}.`);
    return value;
  } catch (error) {
    reportOnce(`${path} skips the provider ${provider.name}`, error);
    return undefined;
  }
}

/** The first provider's value, or else the default. */
export function pick(declaration: FlagDeclaration): Pick {
  const fallback = defaultOf(declaration);
  for (const provider of registry().providers) {
    const value = ask(provider, declaration, fallback);
    if (value !== undefined) return { source: provider.name, value };
  }
  return { source: 'default', value: fallback };
}
