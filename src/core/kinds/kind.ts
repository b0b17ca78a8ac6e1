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
  /** A handle's `css`, from the value that the app has. Default: the value and its unit. */
  css?(value: unknown, options: Options): string;
  readonly encoding?: Encoding<Value, Options>;
}

/** How values that the store cannot hold, such as components, become ones that it can. All else deals in those. */
export interface Encoding<Value, Options> {
  isNeeded(fallback: unknown, options: Options): boolean;
  /** Gives nothing for a value that is not of this kind. */
  encode(value: unknown, options: Options): Value | undefined;
  decode(stored: Value, declaration: { default: Value; options: Options }): unknown;
}

/** The options of a declaration whose values go through its kind's `encoding`. */
export interface EncodedOptions extends TweakOptions {
  isEncoded?: boolean;
}

/** A kind that is several numbers in one row. Each is a part, as a template's are, with its own path and edit. */
export interface Compound {
  readonly name: string;
  /** Completes "x is not …". */
  readonly expected: string;
  /** The keys of its parts, in the order of a list's items. */
  readonly keys: readonly string[];
  /** Whether a default may be an object of those keys, and not only a list. */
  readonly mayBeObject?: boolean;
  /** Makes parts agree that were edited apart. The order of the edits must not matter. */
  reconcile?(parts: number[], defaults: number[]): number[];
  /** What is wrong with a default whose parts are each right, if anything. */
  check?(parts: number[]): string | undefined;
}

export function isTweakValue(value: unknown): value is TweakValue {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** The name of a handle's kind, if that is made of parts in one row. */
export const compoundOf = ({ options }: { options: TweakOptions }): string | undefined =>
  (options as { compound?: string }).compound;

/** A kind of the app's has this before its name, so that it is never taken for one of ours. */
export const OWN_KIND = 'own:';
