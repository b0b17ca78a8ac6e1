import type { VectorOptions } from '../kinds/vector.js';
import type { ChoiceOf, StopOptions, Tweak, TweakOptions } from '../types.js';

type Numbers = readonly [number, number, number?, number?];
type Axes = { x?: number; y?: number; z?: number; w?: number };
type Run = () => unknown;

export type PartKind = 'int' | 'float' | 'bool' | 'color' | 'string' | 'date' | 'image' | 'vector' | 'range';

/** One tweak of a group, with its options. */
export interface LongPart extends VectorOptions {
  value: unknown;
  /** For a kind that does not follow from the value, such as a color that is a number. */
  kind?: PartKind;
  /** Makes it one of a list, or of a map from label to value. */
  options?: object;
}

export interface Parts {
  readonly [key: string]: number | string | boolean | Numbers | Run | LongPart | Parts;
}

type Widened<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends boolean
      ? boolean
      : Value extends readonly unknown[]
        ? { readonly [Index in keyof Value]: number }
        : { readonly [Key in keyof Value & keyof Axes]: number };

type ValueOfPart<Part> = Part extends { value: infer Value }
  ? Part extends { options: infer Choices }
    ? ChoiceOf<Choices>
    : Widened<Value>
  : Part extends number | string | boolean | readonly unknown[]
    ? Widened<Part>
    : GroupValue<Part>;

export type GroupValue<Given> = {
  readonly [Key in keyof Given as Given[Key] extends Run ? never : Key]: ValueOfPart<Given[Key]>;
} & {};

type EditOfPart<Part> = Part extends { options: object } | number | string | boolean
  ? ValueOfPart<Part>
  : Part extends { value: unknown } | readonly unknown[]
    ? ValueOfPart<Part> | (ValueOfPart<Part> extends Axes ? Partial<ValueOfPart<Part>> : never)
    : GroupEdit<Part>;

export type GroupEdit<Given> = {
  [Key in keyof Given as Given[Key] extends Run ? never : Key]?: EditOfPart<Given[Key]>;
};

/** Holds each tweak with options to what its kind takes, so that a misspelled option is an error. */
export type Checked<Given> = {
  [Key in keyof Given]: Given[Key] extends { value: unknown }
    ? Omit<LongPart, 'value'> &
        Record<Exclude<keyof Given[Key], keyof LongPart>, never> & {
          value: Given[Key] extends { options: infer Choices }
            ? ChoiceOf<Choices>
            : number | string | boolean | Numbers | Axes;
        }
    : Given[Key] extends number | string | boolean | readonly unknown[] | Run
      ? unknown
      : Checked<Given[Key]>;
};

/** Several tweaks as one. */
export interface Group<Value, Edit = Value> extends Tweak<Value, Edit> {
  /**
   * Assigns every part to the property of its name, now and after it changes. Returns the function that stops it.
   * @example card.bind(material);
   */
  bind(target: object, options?: StopOptions): () => void;
  /** Assigns the whole value to one property. */
  bind(target: object, key: string, options?: StopOptions): () => void;
}

export type GroupOptions = Pick<TweakOptions, 'reload' | 'when'>;
