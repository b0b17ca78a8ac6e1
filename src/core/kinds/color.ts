import type { Tweak, TweakOptions } from '../types.js';
import { guessIsColor } from './guess-color.js';
import type { Kind } from './kind.js';

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
// No quotes, semicolons, braces or comments, so that a color cannot end the declaration that it is put in.
const FUNCTION =
  /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark)\((?!.*\/\*)[\w\s#%.,/*()+-]+\)$/;
// `CSS.supports` says yes to these for every property.
const NOT_A_COLOR = /^(inherit|initial|unset|revert)|\b(var|env|attr|if|url)\(/;

function isColor(text: string): boolean {
  if (HEX.test(text)) return true;
  const isFunction = FUNCTION.test(text) && text.split('(').length === text.split(')').length;
  if (NOT_A_COLOR.test(text) || !(isFunction || /^[a-z]+$/.test(text))) return false;
  if (typeof CSS !== 'undefined' && CSS.supports?.('color', 'red')) return CSS.supports('color', text);
  return guessIsColor(text);
}

export const color: Kind<string> = {
  name: 'color',
  expected: () => 'a CSS color',
  accepts: (value): value is string => typeof value === 'string' && isColor(value.trim().toLowerCase()),
  constrain: (value) => value.trim(),
  // Design tools copy hex without its #, and a typed link cannot hold one.
  read: (raw) => `#${String(raw).trim()}`,
};

export interface Declare {
  /** Any CSS color. @example tweak.color('Card/Tint', '#6d5efc') */
  color(path: string, value: string, options?: TweakOptions): Tweak<string>;
}

export const sample = { start: '#6d5efc', edit: 'oklch(62% 0.2 285)', wrong: 'nope', role: 'textbox' };
