/** From the least to the most serious. */
export const LEVELS = ['debug', 'info', 'notice', 'warn', 'error', 'fault'] as const;
