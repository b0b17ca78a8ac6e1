/** What a single tweak, or one part of a template, can hold. */
export type TweakValue = string | number | boolean;

/** Values by path. A template's part is its key, capitalized: `Card/Enter/Bounce`. */
export type TweakValues = Record<string, TweakValue>;

/** Options that every kind takes. */
export interface TweakOptions {
  /** A line of help, shown under the row. */
  hint?: string;
  /** The app reads this once, at start-up. After an edit the panel offers a reload. */
  reload?: boolean;
  /** The row shows only while this returns true. The value stays in force. @example when: () => fog.value */
  when?: () => unknown;
}

export interface MonitorOptions extends TweakOptions {
  /** Draws the last readings, with their low and high. */
  graph?: boolean;
  /** The bottom of the graph. Default: the lowest reading. */
  min?: number;
  /** The top of the graph. Default: the highest reading. */
  max?: number;
  /** Shown after the reading. */
  unit?: string;
  /** Milliseconds between readings. Default: 100. */
  interval?: number;
}

export interface NumberOptions extends TweakOptions {
  /** Edits are clamped to this. */
  min?: number;
  /** Edits are clamped to this. */
  max?: number;
  /** Edits snap to this, counted from `min` or 0. */
  step?: number;
  /** The ends of the slider, when they should not clamp. Default: `min` and `max`, or a guess from the default. */
  range?: readonly [number, number];
  /** Shown after the number and appended in `css`, such as `'px'`. */
  unit?: string;
}

export type Choice<V extends string | number = string | number> = V | { value: V; label: string };

export interface ChoiceOptions<V extends string | number = string | number> extends TweakOptions {
  options: readonly Choice<V>[];
}

/** The values in a list of choices, or in a map from label to choice. */
export type ChoiceOf<Choices> = Choices extends readonly (infer Item)[]
  ? Item extends { value: infer Value; label: string }
    ? Value
    : Item
  : Choices[keyof Choices];

export interface StopOptions {
  /** Aborting it stops the subscription. */
  signal?: AbortSignal;
}

/** A declared tweak. `Edit` is what `set` takes. */
export interface Tweak<Value, Edit = Value> {
  /** The identity, and the place in the panel. `''` in production. */
  readonly path: string;
  readonly default: Value;
  readonly value: Value;
  /** The value as CSS, such as `12px`. */
  readonly css: string;
  /** Makes an edit, as if in the panel. Throws if the value is not of this kind. No effect in production. */
  set(value: Edit): void;
  /** Goes back to the default. */
  reset(): void;
  /**
   * Calls `listener` now and after each change. Returns the function that stops it.
   * @example const stop = radius.subscribe((value, previous) => draw(value));
   */
  subscribe(listener: (value: Value, previous: Value | undefined) => void, options?: StopOptions): () => void;
  /**
   * Assigns `value` to a property now and after each change. A style object gets `css`.
   * Returns the function that stops it.
   * @example radius.bind(card.style, 'border-radius');
   */
  bind(target: object, key: string, options?: StopOptions): () => void;
  /** Removes the row from the panel. A saved edit stays. */
  dispose(): void;
}

/** A button in the panel. */
export interface Action {
  /** The identity, and the place in the panel. `''` in production. */
  readonly path: string;
  /** Runs the action and its listeners. Never rejects: an error is logged and shown in the row. */
  run(): Promise<void>;
  /** Calls `listener` on each run. Returns the function that removes it. */
  onRun(listener: () => void, options?: StopOptions): () => void;
  /** Removes the button from the panel. */
  dispose(): void;
}

/** Declares a tweak made of several parts. `defaults` replaces the defaults of the parts that it names. */
export type Template<Parts, Derived = object> = (
  path: string,
  defaults?: Partial<Parts>,
  options?: TweakOptions,
) => Tweak<Readonly<Parts & Derived>, Partial<Parts>>;

/** What `defineKind` takes. `Options` are what a declaration may pass, beside `hint`, `reload` and `when`. */
export interface KindDefinition<Value, Options extends object = object> {
  name: string;
  /** Whether something is a value of this kind. It also gets data from links and files. */
  accepts(value: unknown, options: Options): boolean;
  /** Completes the error "x is not …". */
  expected?: string;
  /** Brings an edit within limits. */
  constrain?(value: Value, options: Options): Value;
  /** What is wrong with a declaration, if anything. */
  check?(value: Value, options: Options): string | undefined;
  /** What the handle's `css` gives. */
  css?(value: Value, options: Options): string;
  /** Builds the control in `container`. Returns the function that shows a value. Default: a text field. */
  control?(container: HTMLElement, context: ControlContext<Value, Options>): (value: Value) => void;
}

export interface ControlContext<Value, Options extends object = object> {
  label: string;
  options: Options;
  /** Makes an edit. All of them up to the next `commit` are one undo step. */
  input(value: Value): void;
  /** Ends the step, after one more edit if it is given a value. */
  commit(value?: Value): void;
  /** Aborted when the control is removed. */
  signal: AbortSignal;
}

/** What `tweakStore.apply` did. Each path is in exactly one list. */
export interface ApplyResult {
  /** In force, as given. */
  applied: string[];
  /** In force after being clamped, snapped or rounded. */
  adjusted: string[];
  /** Kept until a tweak with this path is declared. */
  pending: string[];
  /** Skipped. */
  rejected: { path: string; reason: string }[];
}

export interface TweakChange {
  path: string;
  value: TweakValue;
  previous: TweakValue;
}

export interface TweakStore {
  /** Every declared handle, in the order of declaration. */
  list(): (Tweak<unknown> | Action)[];
  get(path: string): Tweak<unknown> | Action | undefined;
  /** The edits, pending ones included. */
  changes(): TweakValues;
  /**
   * Makes several edits as one batch. Bad values are skipped and listed, never thrown.
   * @example const { rejected } = tweakStore.apply({ 'Card/Layout/Radius': 20 });
   */
  apply(values: Readonly<Record<string, unknown>>): ApplyResult;
  /** Removes all edits, or those of one group, such as `'Card/Layout'`. */
  reset(prefix?: string): void;
  /** Calls `listener` for each value that changes. Returns the function that stops it. */
  subscribe(listener: (change: TweakChange) => void, options?: StopOptions): () => void;
}
