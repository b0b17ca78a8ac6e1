import type { NumberOptions, Tweak } from '../types.js';
import { float } from './float.js';
import type { Kind } from './kind.js';

const notWhole = (name: string, number = 0): string | undefined =>
  number % 1 ? `${name} ${number} is not a whole number; use tweak.float` : undefined;

export const int: Kind<number, NumberOptions> = {
  ...float,
  name: 'int',
  read(raw) {
    const text = String(raw).trim();
    if (/^[+-]?[1-9]\d{0,2}(,\d{3})+$/.test(text)) return Number(text.replaceAll(',', ''));
    // 1.500 is fifteen hundred in much of the world, and nobody else pads a whole number so.
    return /^[+-]?[1-9]\d{0,2}\.\d\d0$/.test(text) ? undefined : float.read(raw);
  },
  constrain: (value, { min, max, step = 1 }) => float.constrain(value, { min, max, step }),
  check: (value, options) =>
    float.check(value, options) ??
    notWhole('default', value) ??
    notWhole('min', options.min) ??
    notWhole('max', options.max) ??
    notWhole('step', options.step),
};

export interface Declare {
  /** A whole number. @example tweak.int('Card/Radius', 12, { min: 0, max: 64, unit: 'px' }) */
  int(path: string, value: number, options?: NumberOptions): Tweak<number>;
}

export const sample = { start: 12, options: { unit: 'px' }, edit: 20, wrong: 'x', role: 'spinbutton' };
