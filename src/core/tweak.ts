import { ActionTweak } from './action-tweak.js';
import { declare } from './declare.js';
import { defineTemplate } from './define-template.js';
import { kinds } from './kinds/index.js';
import type { Kind } from './kinds/kind.js';
import { SingleTweak } from './single-tweak.js';
import { animation, insets, shadow, spring } from './templates/built-in.js';
import type { Tweak, TweakDeclarations, TweakOptions, TweakValue } from './types.js';

const single =
  (kind: Kind) =>
  <Value extends TweakValue>(path: string, value: Value, options?: TweakOptions): Tweak<Value> => {
    const declaration = { kind, default: value, options: options ?? {} };
    const handle: Tweak<TweakValue> = declare('single', SingleTweak, path, declaration);
    return handle as Tweak<Value>;
  };

/**
 * Declares tweaks. In production each is its default.
 * @example const radius = tweak.int('Card/Layout/Radius', 12, { min: 0, max: 64, unit: 'px' });
 */
export const tweak: TweakDeclarations = {
  int: single(kinds.int),
  float: single(kinds.float),
  bool: single(kinds.bool),
  color: single(kinds.color),
  string: single(kinds.string),
  option: single(kinds.option),
  date: single(kinds.date),
  action: (path, run, options = {}) => declare('action', ActionTweak, path, { run, options }),
  animation: defineTemplate(animation),
  spring: defineTemplate(spring),
  shadow: defineTemplate(shadow),
  insets: defineTemplate(insets),
};
