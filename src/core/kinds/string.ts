import type { Tweak, TweakOptions } from '../types.js';
import type { Kind } from './kind.js';

export const string: Kind<string> = {
  name: 'string',
  expected: () => 'text',
  accepts: (value) => typeof value === 'string',
  read: String,
};

export interface Declare {
  /** Text. @example tweak.string('Card/Title', 'Winter picks') */
  string(path: string, value: string, options?: TweakOptions): Tweak<string>;
}

export const sample = { start: 'Winter', edit: '', wrong: null, role: 'textbox' };
