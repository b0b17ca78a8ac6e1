import type { Tweak, TweakOptions } from '../types.js';
import type { Kind } from './kind.js';

export const date: Kind<string> = {
  name: 'date',
  expected: () => 'a date as YYYY-MM-DD',
  // `Date` reads February 30 as March 2, so the day has to survive the round trip.
  accepts: (value): value is string =>
    typeof value === 'string' && new Date(value).toJSON() === `${value}T00:00:00.000Z`,
};

export interface Declare {
  /** A day, as `YYYY-MM-DD`. @example tweak.date('Debug/Today', '2026-01-31') */
  date(path: string, value: string, options?: TweakOptions): Tweak<string>;
}

export const sample = { start: '2026-01-31', edit: '2028-02-29', wrong: '2026-02-30', role: 'textbox' };
