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

export type TemplatePart =
  | ({ kind: 'int' | 'float'; default: number } & NumberOptions)
  | ({ kind: 'bool'; default: boolean } & TweakOptions)
  | ({ kind: 'string' | 'color' | 'date' | 'easing'; default: string } & TweakOptions)
  | ({ kind: 'option'; default: string | number } & ChoiceOptions);

export type TemplateParts = Record<string, TemplatePart>;

type ChoiceValue<C> = C extends { value: infer V } ? V : C;

type PartValue<Part> = Part extends { options: readonly (infer C)[] }
  ? ChoiceValue<C>
  : Part extends { default: number }
    ? number
    : Part extends { default: boolean }
      ? boolean
      : string;

export type PartValues<Parts> = { -readonly [Key in keyof Parts]: PartValue<Parts[Key]> };

export interface TemplateDefinition<Parts extends TemplateParts, Derived extends object> {
  parts: Parts;
  /** More fields for `value`, worked out from the parts. */
  derive?(parts: PartValues<Parts>): Derived;
  /** What the handle's `css` gives. Default: `''`. */
  css?(value: PartValues<Parts> & Derived): string;
}

/** Declares a tweak made of several parts. `defaults` replaces the defaults of the parts that it names. */
export type Template<Parts, Derived = object> = (
  path: string,
  defaults?: Partial<Parts>,
  options?: TweakOptions,
) => Tweak<Readonly<Parts & Derived>, Partial<Parts>>;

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

/** Declares tweaks. A path such as `'Card/Layout/Radius'` is the identity; its last segment is the label. */
export interface TweakDeclarations {
  /** A whole number. @example tweak.int('Card/Radius', 12, { min: 0, max: 64, unit: 'px' }) */
  int(path: string, value: number, options?: NumberOptions): Tweak<number>;
  /** A number. @example tweak.float('Card/Opacity', 0.9, { min: 0, max: 1, step: 0.01 }) */
  float(path: string, value: number, options?: NumberOptions): Tweak<number>;
  /** A switch. @example tweak.bool('Card/Compact', false) */
  bool(path: string, value: boolean, options?: TweakOptions): Tweak<boolean>;
  /** Any CSS color. @example tweak.color('Card/Tint', '#6d5efc') */
  color(path: string, value: string, options?: TweakOptions): Tweak<string>;
  /** Text. @example tweak.string('Card/Title', 'Winter picks') */
  string(path: string, value: string, options?: TweakOptions): Tweak<string>;
  /** One of a list. @example tweak.option('Debug/Backend', 'local', { options: ['local', 'staging'] }) */
  option<const V extends string | number>(
    path: string,
    value: NoInfer<V>,
    options: ChoiceOptions<V>,
  ): Tweak<V>;
  /** A day, as `YYYY-MM-DD`. @example tweak.date('Debug/Today', '2026-01-31') */
  date(path: string, value: string, options?: TweakOptions): Tweak<string>;
  /** A button. @example tweak.action('Debug/Clear cart', () => cart.clear()) */
  action(path: string, run?: () => unknown, options?: TweakOptions): Action;
  /**
   * Timing for `element.animate()` or a CSS transition. Defaults: 300 ms, no delay, `'ease'`.
   * @example tweak.animation('Card/Fade', { duration: 200, easing: 'ease-out' })
   */
  animation: Template<{ duration: number; delay: number; easing: string }>;
  /**
   * A spring, as timing with a `linear()` easing. Defaults: 300 ms to settle, no delay, a bounce of 0.2
   * (one minus the damping ratio) and a velocity of 0 (whole distances per second).
   * @example tweak.spring('Card/Enter', { duration: 450, bounce: 0.2 })
   */
  spring: Template<{ duration: number; delay: number; bounce: number; velocity: number }, { easing: string }>;
  /**
   * A box shadow in pixels. Defaults: `'#00000033'` and zeros.
   * @example tweak.shadow('Card/Shadow', { y: 4, blur: 12 })
   */
  shadow: Template<{ color: string; x: number; y: number; blur: number; spread: number }>;
  /** Four sides in pixels, each 0 by default. @example tweak.insets('Card/Padding', { top: 16, bottom: 16 }) */
  insets: Template<{ top: number; right: number; bottom: number; left: number }>;
}
