import { quote } from '../../base/errors.js';
import { clamp, parseNumber, snapToStep, withoutNoise } from '../../base/numbers.js';
import type { NumberOptions, Tweak } from '../types.js';
import type { Kind } from './kind.js';

const notANumber = (name: string, limit: unknown): string | undefined =>
  typeof limit === 'number' && !Number.isNaN(limit) ? undefined : `${name} ${quote(limit)} is not a number`;

export const float = {
  name: 'float',
  expected: () => 'a number',
  accepts: (value): value is number => Number.isFinite(value),
  read: (raw) => (typeof raw === 'string' ? parseNumber(raw) : raw),
  constrain(value, { min = -Infinity, max = Infinity, step = 0 }) {
    const origin = Number.isFinite(min) ? min : 0;
    // A whole number that lies on a step needs none of the care over decimals, which is slow.
    if (value % 1 === 0 && step % 1 === 0 && value >= min && value <= max && (value - origin) % step === 0)
      return value + 0;
    const clamped = clamp(withoutNoise(value), min, max);
    return step ? snapToStep(clamped, step, origin, max) : clamped;
  },
  check(value, { min = -Infinity, max = Infinity, step = 1, range }) {
    const mistyped = notANumber('min', min) ?? notANumber('max', max) ?? notANumber('step', step);
    if (mistyped) return mistyped;
    if (step <= 0 || step === Infinity) return `step ${step} must be above 0`;
    if (min > max) return `min ${min} is above max ${max}`;
    if (value < min) return `default ${value} is below min ${min}`;
    if (value > max) return `default ${value} is above max ${max}`;
    if (range && !(range[0] < range[1])) return 'range must be [low, high]';
    return undefined;
  },
} satisfies Kind<number, NumberOptions>;

export interface Declare {
  /** A number. @example tweak.float('Card/Opacity', 0.9, { min: 0, max: 1, step: 0.01 }) */
  float(path: string, value: number, options?: NumberOptions): Tweak<number>;
}

export const sample = { start: 0.9, edit: 0.25, wrong: NaN, role: 'spinbutton' };
