// The entry point where no export condition has chosen. src/by-node-env.ts explains its shape.
import { flag as inert } from '../production/flags.js';
import { flag as live } from './index.js';

let flag = inert;
try {
  if (process.env.NODE_ENV !== 'production') flag = live;
} catch {
  flag = live;
}

export * from './providers.js';
export { flag };
