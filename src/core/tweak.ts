import { ActionTweak } from './action-tweak.js';
import { declare } from './declare.js';
import { defineTemplate } from './define-template.js';
import { type DeclareSingles, kinds, singles } from './kinds/index.js';
import type { Kind } from './kinds/kind.js';
import { SingleTweak } from './single-tweak.js';
import { animation, insets, shadow, spring } from './templates/built-in.js';
import type { Action, Template, TweakOptions, TweakValue } from './types.js';

/** Declares tweaks. A path such as `'Card/Layout/Radius'` is the identity; its last segment is the label. */
export interface TweakDeclarations extends DeclareSingles {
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

const single = (kind: Kind) => (path: string, value: TweakValue, options?: TweakOptions) =>
  declare('single', SingleTweak, path, { kind, default: value, options: options ?? {} });

/**
 * Declares tweaks. In production each is its default.
 * @example const radius = tweak.int('Card/Layout/Radius', 12, { min: 0, max: 64, unit: 'px' });
 */
export const tweak: TweakDeclarations = {
  ...(Object.fromEntries(singles.map((name) => [name, single(kinds[name])])) as unknown as DeclareSingles),
  action: (path, run, options = {}) => declare('action', ActionTweak, path, { run, options }),
  animation: defineTemplate(animation),
  spring: defineTemplate(spring),
  shadow: defineTemplate(shadow),
  insets: defineTemplate(insets),
};
