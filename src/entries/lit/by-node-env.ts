// The entry point where no export condition has chosen. src/entries/tweaklens/by-node-env.ts explains its shape.
import { adjustable as live } from './index.js';
import { adjustable as inert } from './production.js';

let adjustable = inert;
try {
  if (process.env.NODE_ENV !== 'production') adjustable = live;
} catch {
  adjustable = live;
}

export { TweakController } from './tweak-controller.js';
export { adjustable };
