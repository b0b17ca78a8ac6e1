// The types that a program written for leva is checked by.
import type { ReactNode } from 'react';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- programs for leva use these values with no cast
export type Untyped = any;

/** Reads any control by its folders and its key, joined with dots. */
export type Get = (path: string) => Untyped;

interface Context {
  get: Get;
  fromPanel: boolean;
  [field: string]: Untyped;
}

export interface Placement {
  label?: ReactNode;
  hint?: string;
  /** Lower ones come first, within one call. */
  order?: number;
  /** The row shows only while this returns true. */
  render?(get: Get): unknown;
}

export interface Behavior {
  /** The value is `undefined` while it is switched off. */
  optional?: boolean;
  disabled?: boolean;
  /** With `false`, a control that has `onChange` is also returned by the hook. */
  transient?: boolean;
  onChange?(value: Untyped, path: string, context: Context & { initial: boolean }): void;
  onEditStart?(value: Untyped, path: string, context: Context): void;
  onEditEnd?(value: Untyped, path: string, context: Context): void;
}

export interface FolderSettings extends Pick<Placement, 'order' | 'render'> {
  collapsed?: boolean;
  color?: string;
}

export interface Folder<Inner = unknown> {
  type: 'FOLDER';
  schema: Inner;
  settings: FolderSettings;
}

export type OnClick = (get: Get) => unknown;
export type Buttons = Record<string, OnClick>;

export type Special =
  | { type: 'BUTTON'; onClick: OnClick; settings: { disabled?: boolean } }
  | { type: 'BUTTON_GROUP'; opts: Buttons | { label?: ReactNode; opts: Buttons } }
  | {
      type: 'MONITOR';
      objectOrFn: { current: unknown } | (() => unknown);
      settings: { graph?: boolean; interval?: number };
    };

type Plain = number | string | boolean | [number, number] | [number, number, number];

type Long = Placement & Behavior & { value?: Plain | object | null; [setting: string]: unknown };

export type Schema = Record<string, Plain | Long | Folder | (Special & Placement)>;

type Widened<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends boolean
      ? boolean
      : Value extends readonly unknown[]
        ? { -readonly [Index in keyof Value]: number }
        : { -readonly [Key in keyof Value as Exclude<Key, keyof (Placement & Behavior)>]: number };

type Choice<Choices> = Choices extends readonly (infer Item)[] ? Item : Choices[keyof Choices];

type ValueOf<Input> =
  | (Input extends { options: infer Choices }
      ? Choice<Choices> | (Input extends { value: infer Value } ? Chosen<Value, Choice<Choices>> : never)
      : Input extends { image: unknown }
        ? string | undefined
        : Widened<Input extends { value: infer Value } ? Value : Input>)
  | (Input extends { optional: true } | { disabled: true } ? undefined : never);

type Chosen<Value, Choices> = Value extends Choices ? never : Value;

type IsTransient<Input> = Input extends { onChange: object }
  ? Input extends { transient: false }
    ? false
    : true
  : false;

/** One `[key, value]` for each control, at any depth of folders. */
type Entries<Given, Omitted> = {
  [Key in keyof Given]-?: Given[Key] extends Folder<infer Inner>
    ? Entries<Inner, Omitted>
    : Given[Key] extends Special
      ? never
      : IsTransient<Given[Key]> extends Omitted
        ? never
        : [Key, ValueOf<Given[Key]>];
}[keyof Given];

type Values<Given, Omitted = true> = {
  [
    Entry in Entries<Given, Omitted> as Entry extends [infer Key extends PropertyKey, unknown] ? Key : never
  ]: Entry extends [unknown, infer Value] ? Value : never;
} & {};

type WithAccess<Given, All = Values<Given, never>> = [
  values: Values<Given>,
  set: (values: Partial<All>) => void,
  get: <Key extends keyof All>(key: Key) => All[Key],
];

type Deps = readonly unknown[];
type Rest = [deps?: Deps] | [settings: { store?: object | undefined } | undefined, deps?: Deps];
type InFolder = Rest | [folder: FolderSettings | undefined, ...Rest];

export interface UseControls {
  <Given extends Schema>(schema: () => Given, ...rest: Rest): WithAccess<Given>;
  <Given extends Schema>(schema: Given, ...rest: Rest): Values<Given>;
  <Given extends Schema>(folder: string, schema: () => Given, ...rest: InFolder): WithAccess<Given>;
  <Given extends Schema>(folder: string, schema: Given, ...rest: InFolder): Values<Given>;
}
