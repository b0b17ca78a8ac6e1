/** A page asks its CSS engine, so `browser` in package.json gives bundlers this in place of guess-color.ts. */
export const guessIsColor = (): boolean => true;
