// The entry point where no export condition has chosen. src/by-node-env.ts explains its shape.
import { adjustable as inert } from '../production/lit.js';
import { adjustable as live } from './lit.js';

let adjustable = inert;
try {
  if (process.env.NODE_ENV !== 'production') adjustable = live;
} catch {
  adjustable = live;
}

export { TweakController } from './tweak-controller.js';
export { adjustable };
