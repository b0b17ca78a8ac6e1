/** In milliseconds, about 23 days. A timer that is set for much longer, or for `Infinity`, fires at once. */
export const LONGEST_WAIT = 2e9;
