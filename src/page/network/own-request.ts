export const OWN = Symbol.for('tweaklens.own-request');

/** Spread into the options of a `fetch` of ours, to keep it out of Network and clear of its rules. */
export const OWN_REQUEST = { [OWN]: true };
