export { type Logger, logger } from './logger.js';
export { type Secret, secret } from './secret.js';
export { trace, type TracedCall, type TraceOptions } from './trace.js';
export { watch } from './watch.js';
