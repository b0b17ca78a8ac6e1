// The entry point where no export condition has chosen. src/entries/tweaklens/by-node-env.ts explains its shape.
import * as live from './index.js';
import * as inert from './production.js';

let logger = inert.logger;
let secret = inert.secret;
let trace = inert.trace;
let watch = inert.watch;

function goLive(): void {
  logger = live.logger;
  secret = live.secret;
  trace = live.trace;
  watch = live.watch;
}

try {
  if (process.env.NODE_ENV !== 'production') goLive();
} catch {
  goLive();
}

export { logger, secret, trace, watch };
