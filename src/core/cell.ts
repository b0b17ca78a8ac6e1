import { quote } from '../base/errors.js';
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

/** What a cell and the store know of the handle that a cell belongs to. */
export interface Owner {
  readonly path: string;
  readonly cells: readonly Cell[];
  readonly options: TweakOptions;
  readonly current: unknown;
  readonly unseen: { since: number } | undefined;
  /** Whether components show it with different defaults. */
  readonly isShared: boolean;
  /** Takes up the cells' new values. `heard` says that the app will learn of it by another way. */
  update(heard: boolean): void;
  /** Tells the subscribers. */
  notify(): void;
  /** Does what declaring had to put off. Returns whether the subscribers are to be told. */
  settle(): boolean;
}

/** One editable value: a single tweak, or one part of a template. */
export class Cell {
  value!: TweakValue;
  /** Why the saved edit is not in force, if there is one that cannot be. */
  problem: string | undefined;
  /** The value that the store's subscribers last heard of. */
  told: TweakValue;
  /** Whether the default changes while the app runs, as one from props does. */
  varies = false;
  /** Whether there has been a hot reload since the default last changed. */
  isRecoded = false;
  /** The edit that the code seems to have taken over. See takeover.ts. */
  ended: { value: TweakValue; from: TweakValue | undefined; turn: number } | undefined;
  #isForced = false;
  /** The value that the page started with. */
  readonly valueAtLoad: TweakValue;

  constructor(
    readonly path: string,
    readonly owner: Owner,
    public declaration: Declaration,
    edit: unknown,
  ) {
    this.resolve(edit);
    this.valueAtLoad = this.told = this.value;
  }

  get edited(): boolean {
    return this.#isForced && this.isEdit(this.value);
  }

  /** Whether a value in force counts as an edit. */
  isEdit(value: TweakValue): boolean {
    return this.varies || this.isWorthSaving(value);
  }

  /** Whether setting a value makes an edit, and does not remove one. */
  isWorthSaving(value: unknown): boolean {
    return value !== this.declaration.default || !!this.declaration.follow || this.owner.isShared;
  }

  /** Works out `value` from the declaration and the saved edit, if there is one. */
  resolve(edit: unknown): void {
    const verdict = edit === undefined ? undefined : judge(this.declaration, edit);
    this.take(verdict && 'value' in verdict ? verdict.value : undefined);
    if (verdict && 'reason' in verdict) this.problem = verdict.reason;
  }

  /** The same for an edit that is known to fit. */
  take(edit: TweakValue | undefined): void {
    this.problem = undefined;
    this.#isForced = edit !== undefined;
    this.value = edit ?? this.declaration.follow?.() ?? this.declaration.default;
  }
}

/** What an edit comes to under a declaration, if there is one and it fits. */
export function editedValue(declaration: Declaration, edit: unknown): TweakValue | undefined {
  const verdict = edit === undefined ? undefined : judge(declaration, edit);
  return verdict && 'value' in verdict ? verdict.value : undefined;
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
