import type { NumberOptions, Tweak } from '../types.js';
import type { Compound } from './kind.js';

type Axis = 'x' | 'y' | 'z' | 'w';

/** The number options hold for every part, and those under a part's name for that one. */
export interface VectorOptions extends NumberOptions, Partial<Record<Axis, Limits>> {
  /** On the pad of two parts, the second grows upward. Default: downward, as on the screen. */
  invertY?: boolean;
}

type Limits = Pick<NumberOptions, 'min' | 'max' | 'step' | 'range'>;
type Numbers<Shape> = { readonly [Key in keyof Shape]: number };
type Axes<Shape> = { readonly [Key in keyof Shape & Axis]: number };

export const vector: Compound = {
  name: 'vector',
  expected: '2 to 4 numbers, as [1, 2, 3] or { x, y, z }',
  keys: ['x', 'y', 'z', 'w'],
  mayBeObject: true,
};

export interface Declare {
  /** Two to four numbers in a list. @example tweak.vector('Light/Position', [1, 2, 3], { min: -10, max: 10 }) */
  vector<List extends readonly [number, number, number?, number?]>(
    path: string,
    value: List,
    options?: VectorOptions,
  ): Tweak<Numbers<List>, Numbers<List> | Partial<Record<Axis, number>>>;
  /** Two to four of `x`, `y`, `z` and `w`. @example tweak.vector('Card/Offset', { x: 0, y: 4 }, { unit: 'px' }) */
  vector<Shape extends Partial<Record<Axis, number>>>(
    path: string,
    value: Shape,
    options?: VectorOptions,
  ): Tweak<Axes<Shape>, Partial<Axes<Shape>>>;
}

export const sample = {
  start: [1, 2, 3],
  edit: [4, 2, -0.5],
  wrong: [1],
  css: '1 2 3',
  parts: ['X', 'Y', 'Z'],
};
