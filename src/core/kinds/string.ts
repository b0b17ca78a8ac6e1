import type { Kind } from './kind.js';

export const string: Kind<string> = {
  name: 'string',
  expected: () => 'text',
  accepts: (value) => typeof value === 'string',
  read: String,
};
