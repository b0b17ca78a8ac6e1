// What the built-in templates are worth: their defaults, derived fields and CSS. Production ships this
// file, so whatever only the panel needs is in built-in.ts.
import { type Spring, springEasing } from './spring-easing.js';

export interface Timing {
  /** Milliseconds. */
  duration: number;
  delay: number;
  easing: string;
}

const timingCss = (value: Timing): string => `${value.duration}ms ${value.easing} ${value.delay}ms`;

export const animationValues = {
  defaults: { duration: 300, delay: 0, easing: 'ease' },
  css: timingCss,
};

export const springValues = {
  defaults: { duration: 300, delay: 0, bounce: 0.2, velocity: 0 },
  derive: (spring: Spring & { delay: number }) => ({ easing: springEasing(spring) }),
  css: timingCss,
};

export const shadowValues = {
  defaults: { color: '#00000033', x: 0, y: 0, blur: 0, spread: 0 },
  css: (value: Record<'x' | 'y' | 'blur' | 'spread', number> & { color: string }) =>
    `${value.x}px ${value.y}px ${value.blur}px ${value.spread}px ${value.color}`,
};

export const insetsValues = {
  defaults: { top: 0, right: 0, bottom: 0, left: 0 },
  css: (value: Record<'top' | 'right' | 'bottom' | 'left', number>) =>
    `${value.top}px ${value.right}px ${value.bottom}px ${value.left}px`,
};
