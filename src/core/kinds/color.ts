import { colorCss } from '../constant.js';
import type { Tweak, TweakOptions } from '../types.js';
import { guessIsColor } from './guess-color.js';
import type { EncodedOptions, Kind } from './kind.js';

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

const withHash = (raw: unknown): string => `${raw}`.trim().replace(/^(#|0x)?/i, '#');

/** A number, or opaque hex, as `#rrggbb`. */
function sixDigits(value: unknown): string | undefined {
  const text =
    typeof value === 'number' && value < 2 ** 24
      ? colorCss(value)
      : typeof value === 'string'
        ? withHash(value)
        : '';
  return /^#[\da-f]{6}(?=(ff)?$)/.exec(text.toLowerCase().replace(/^#(.)(.)(.)f?$/, '#$1$1$2$2$3$3'))?.[0];
}

export const color: Kind<string, EncodedOptions> = {
  name: 'color',
  expected: ({ isEncoded }) => (isEncoded ? 'a color from 0x000000 to 0xffffff' : 'a CSS color'),
  accepts: (value, { isEncoded }): value is string =>
    typeof value === 'string' &&
    (isEncoded ? /^#[\da-f]{6}$/.test(value) : isColor(value.trim().toLowerCase())),
  constrain: (value) => value.trim(),
  // Design tools copy hex without its #, and a typed link cannot hold one.
  read: (raw, { isEncoded }) => (isEncoded || typeof raw === 'number' ? sixDigits(raw) : withHash(raw)),
  css: colorCss,
  encoding: {
    isNeeded: (fallback) => typeof fallback === 'number',
    encode: sixDigits,
    decode: (stored) => parseInt(stored.slice(1), 16),
  },
};

export interface Declare {
  /** Any CSS color. @example tweak.color('Card/Tint', '#6d5efc') */
  color(path: string, value: string, options?: TweakOptions): Tweak<string>;
  /** A color as a number, as three.js takes it. `css` is its hex. @example tweak.color('Sky', 0x88ccff) */
  color(path: string, value: number, options?: TweakOptions): Tweak<number>;
}

export const sample = { start: '#6d5efc', edit: 'oklch(62% 0.2 285)', wrong: 'nope', role: 'textbox' };
