import type { Kind } from './kind.js';

export const date: Kind<string> = {
  name: 'date',
  expected: () => 'a date as YYYY-MM-DD',
  // `Date` reads February 30 as March 2, so the day has to survive the round trip.
  accepts: (value): value is string =>
    typeof value === 'string' && new Date(value).toJSON() === `${value}T00:00:00.000Z`,
};
