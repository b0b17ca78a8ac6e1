// The entry point where no export condition has chosen. src/entries/tweaklens/by-node-env.ts explains its shape.
import { flag as live } from './index.js';
import { flag as inert } from './production.js';

let flag = inert;
try {
  if (process.env.NODE_ENV !== 'production') flag = live;
} catch {
  flag = live;
}

export * from '../../core/flags/providers.js';
export { flag };
