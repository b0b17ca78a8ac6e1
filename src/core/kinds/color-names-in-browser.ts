/** A page asks its CSS engine, so `browser` in package.json gives bundlers this in place of the list. */
export const COLOR_NAME = /^[a-z]+$/;
