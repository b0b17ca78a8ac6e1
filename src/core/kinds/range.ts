import type { NumberOptions, Tweak } from '../types.js';
import type { Compound } from './kind.js';

type Ends = readonly [from: number, to: number];

export const range: Compound = {
  name: 'range',
  expected: 'two numbers, as [from, to]',
  keys: ['from', 'to'],
  // An edited end takes the other along. Two edited ends change places.
  reconcile([from = 0, to = 0], [ownFrom, ownTo]) {
    if (from <= to) return [from, to];
    if (from === ownFrom) return [to, to];
    return to === ownTo ? [from, from] : [to, from];
  },
  check: ([from = 0, to = 0]) => (from > to ? `From ${from} is above To ${to}` : undefined),
};

export interface Declare {
  /** Two ends that never cross. @example tweak.range('Fog/Distance', [10, 80], { min: 0, max: 100 }) */
  range(
    path: string,
    value: Ends,
    options?: NumberOptions,
  ): Tweak<Ends, Ends | { from?: number; to?: number }>;
}

export const sample = {
  start: [10, 80],
  options: { unit: 'px' },
  edit: [20, 90],
  wrong: [1, 2, 3],
  css: '10px 80px',
  parts: ['From', 'To'],
};
