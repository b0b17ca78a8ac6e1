import type { NumberOptions } from '../types.js';
import { float } from './float.js';
import type { Kind } from './kind.js';

export const int: Kind<number, NumberOptions> = {
  ...float,
  name: 'int',
  constrain: (value, { min, max, step = 1 }) => float.constrain(value, { min, max, step }),
  check(value, options) {
    const { min, max, step } = options;
    const fraction = Object.entries({ default: value, min, max, step }).find(([, n]) => n && n % 1);
    return (
      float.check(value, options) ??
      (fraction && `${fraction[0]} ${fraction[1]} is not a whole number; use tweak.float`)
    );
  },
};
