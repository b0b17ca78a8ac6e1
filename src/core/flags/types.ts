import type { ChoiceOptions, NumberOptions, Tweak, TweakOptions, TweakValue } from '../types.js';

/** A source of flag values. */
export interface Provider {
  /** What a flag's `source` says when this one wins. */
  readonly name: string;
  /**
   * The raw value, or `undefined` to ask the next provider.
   * @param fallback The flag's default, which tells the type that is wanted.
   */
  get(key: string, fallback: TweakValue): unknown;
  /** Calls `changed` when any value may have changed. Returns the function that stops it. */
  subscribe?(changed: () => void): (() => void) | undefined;
  /** For a service that counts each `get` as an exposure: it is asked only when the app reads the flag. */
  readonly onDemand?: boolean;
  /** `setProviders` waits for this. */
  readonly ready?: PromiseLike<unknown>;
}

export interface FlagOptions extends TweakOptions {
  /** The providers' name for it. Default: its path. */
  key?: string;
  /** The value is fixed once the first `setProviders` has settled, until the page reloads. */
  reload?: boolean;
  /** Maps or decrypts a provider's raw value. */
  parse?(raw: never): unknown;
  /** `false` keeps its value out of storage. Default: `true`. */
  persist?: boolean;
}

/** A tweak whose value can come from providers, in production too. */
export interface Flag<Value> extends Tweak<Value> {
  /** `'test'`, `'edit'`, a provider's name or `'default'`, which is also the order in which they win. */
  readonly source: string;
}

/** A function is asked each time. */
type Default<Value> = Value | (() => Value);

export interface FlagDeclarations {
  /** @example flag.bool('Promo/Tuesday', () => new Date().getDay() === 2) */
  bool(path: string, value: Default<boolean>, options?: FlagOptions): Flag<boolean>;
  /** @example flag.int('Promo/Banners', 3, { key: 'number_of_banners' }) */
  int(path: string, value: Default<number>, options?: FlagOptions & NumberOptions): Flag<number>;
  float(path: string, value: Default<number>, options?: FlagOptions & NumberOptions): Flag<number>;
  string(path: string, value: Default<string>, options?: FlagOptions): Flag<string>;
  color(path: string, value: Default<string>, options?: FlagOptions): Flag<string>;
  option<const V extends string | number>(
    path: string,
    value: Default<NoInfer<V>>,
    options: FlagOptions & ChoiceOptions<V>,
  ): Flag<V>;
}
