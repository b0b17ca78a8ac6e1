import type { TweakOptions, TweakValue } from '../types.js';

/** All that the store knows about one kind of value. */
export interface Kind<Value extends TweakValue = TweakValue, Options extends TweakOptions = TweakOptions> {
  readonly name: string;
  /** The option without which no value is accepted. */
  readonly needs?: string;
  /** Completes "x is not …". */
  expected(options: Options): string;
  accepts(value: unknown, options: Options): value is Value;
  /** Brings an edit within the declared limits. */
  constrain?(value: Value, options: Options): Value;
  /** Reads a value that a person or a URL has spelled another way, such as `'20'` for 20. */
  read?(raw: TweakValue, options: Options): unknown;
  /** What is wrong with a declaration whose default is accepted, if anything. */
  check?(value: Value, options: Options): string | undefined;
}

export function isTweakValue(value: unknown): value is TweakValue {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
