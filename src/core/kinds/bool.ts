import type { Kind } from './kind.js';

export const bool: Kind<boolean> = {
  name: 'bool',
  expected: () => 'true or false',
  accepts: (value) => typeof value === 'boolean',
  read: (raw) => (/^(true|false)$/i.test(String(raw)) ? /^t/i.test(String(raw)) : raw),
};
