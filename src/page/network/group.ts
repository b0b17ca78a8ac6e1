/** The group that the rules for requests are in. */
export const RULES_GROUP = 'Network rules';

export const isRulePath = (path: string): boolean => path.startsWith(`${RULES_GROUP}/`);
