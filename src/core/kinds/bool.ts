import type { Tweak, TweakOptions } from '../types.js';
import type { Kind } from './kind.js';

export const bool: Kind<boolean> = {
  name: 'bool',
  expected: () => 'true or false',
  accepts: (value) => typeof value === 'boolean',
  read: (raw) => (/^(true|false)$/i.test(String(raw)) ? /^t/i.test(String(raw)) : raw),
};

export interface Declare {
  /** A switch. @example tweak.bool('Card/Compact', false) */
  bool(path: string, value: boolean, options?: TweakOptions): Tweak<boolean>;
}

export const sample = { start: false, edit: true, wrong: 'maybe', role: 'switch' };
