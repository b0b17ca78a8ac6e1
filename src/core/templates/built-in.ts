import type { NumberOptions } from '../types.js';
import { animationValues, insetsValues, shadowValues, springValues } from './values.js';

const number = (value: number, options: NumberOptions) =>
  ({ kind: 'float', default: value, ...options }) as const;

const pixels = (value: number, low: number, high: number, min?: number) =>
  number(value, { range: [low, high], unit: 'px', min });

const timing = ({ duration, delay }: { duration: number; delay: number }) => ({
  duration: number(duration, { min: 0, range: [0, 2000], unit: 'ms' }),
  delay: number(delay, { range: [0, 5000], unit: 'ms' }),
});

export const animation = {
  ...animationValues,
  callee: 'tweak.animation',
  parts: {
    ...timing(animationValues.defaults),
    easing: { kind: 'easing', default: animationValues.defaults.easing },
  },
} as const;

export const spring = {
  ...springValues,
  callee: 'tweak.spring',
  parts: {
    ...timing(springValues.defaults),
    // At a bounce of 1 a spring never settles.
    bounce: number(springValues.defaults.bounce, { min: 0, max: 0.99, range: [0, 0.95] }),
    velocity: number(springValues.defaults.velocity, { range: [-20, 20], unit: '/s' }),
  },
};

const { color, x, y, blur, spread } = shadowValues.defaults;

export const shadow = {
  ...shadowValues,
  callee: 'tweak.shadow',
  parts: {
    color: { kind: 'color', default: color },
    x: pixels(x, -50, 50),
    y: pixels(y, -50, 50),
    blur: pixels(blur, 0, 100, 0),
    spread: pixels(spread, -50, 50),
  },
} as const;

const { top, right, bottom, left } = insetsValues.defaults;
const side = (value: number) => pixels(value, 0, 100);

export const insets = {
  ...insetsValues,
  callee: 'tweak.insets',
  parts: { top: side(top), right: side(right), bottom: side(bottom), left: side(left) },
};
