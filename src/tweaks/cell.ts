import { quote } from '../errors.js';
import type { Handle } from './handle.js';
import type { Kind } from './kinds/kind.js';
import { isTweakValue } from './kinds/kind.js';
import type { TweakOptions, TweakValue } from './types.js';

/** What the code says about one value. */
export interface Declaration {
  readonly kind: Kind;
  readonly default: TweakValue;
  readonly options: TweakOptions & { persist?: boolean };
  /** For a flag: its value while it has no edit. An edit then forces it, even to that same value. */
  follow?(): TweakValue;
}

/** The outcome of holding a value against a declaration. */
export type Verdict = { value: TweakValue; adjusted: boolean } | { reason: string };

/** One editable value: a single tweak, or one part of a template. */
export class Cell {
  value!: TweakValue;
  /** Why the saved edit is not in force, if there is one that cannot be. */
  problem: string | undefined;
  private isForced = false;
  /** The value that the page started with. */
  readonly valueAtLoad: TweakValue;

  constructor(
    readonly path: string,
    readonly owner: Handle<unknown>,
    public declaration: Declaration,
    edit: unknown,
  ) {
    this.resolve(edit);
    this.valueAtLoad = this.value;
  }

  get edited(): boolean {
    return this.declaration.follow ? this.isForced : this.value !== this.declaration.default;
  }

  /** Works out `value` from the declaration and the saved edit, if there is one. */
  resolve(edit: unknown): void {
    const verdict = edit === undefined ? undefined : judge(this.declaration, edit);
    this.isForced = !!verdict && 'value' in verdict;
    this.value =
      verdict && 'value' in verdict
        ? verdict.value
        : (this.declaration.follow?.() ?? this.declaration.default);
    this.problem = verdict && 'reason' in verdict ? verdict.reason : undefined;
  }
}

/** Whether a value is worth keeping as an edit. */
export function isEdit(declaration: Declaration, value: unknown): boolean {
  return !!declaration.follow || value !== declaration.default;
}

/** Holds data from outside against a declaration. Never throws. */
export function judge(declaration: Declaration, raw: unknown): Verdict {
  const { kind, options } = declaration;
  const read = kind.accepts(raw, options) || !isTweakValue(raw) ? raw : kind.read?.(raw, options);
  if (!kind.accepts(read, options)) return { reason: mismatch(declaration, raw) };
  const value = constrain(declaration, read);
  return { value, adjusted: value !== read };
}

/** Holds a programmer's value against a declaration, and throws if it is of another kind. */
export function demand(path: string, declaration: Declaration, value: unknown): TweakValue {
  if (declaration.kind.accepts(value, declaration.options)) return constrain(declaration, value);
  throw new TypeError(`${path}: ${mismatch(declaration, value)}`);
}

export function assertDeclaration(path: string, declaration: Declaration): void {
  const { kind, default: value, options } = declaration;
  if (!kind.accepts(value, options)) throw new TypeError(`${path}: default ${mismatch(declaration, value)}`);
  const problem = kind.check?.(value, options);
  if (problem) throw new RangeError(`${path}: ${problem}`);
}

function constrain({ kind, default: fallback, options }: Declaration, value: TweakValue): TweakValue {
  // A default may lie between two steps, and going back to it has to stay possible.
  return value === fallback ? fallback : (kind.constrain?.(value, options) ?? value);
}

function mismatch({ kind, options }: Declaration, value: unknown): string {
  return `${quote(value)} is not ${kind.expected(options)}`;
}
