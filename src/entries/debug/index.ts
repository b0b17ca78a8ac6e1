export { type Logger, logger } from '../../page/log/logger.js';
export { type Secret, secret } from '../../page/log/secret.js';
export { trace, type TracedCall, type TraceOptions } from '../../page/log/trace.js';
export { watch } from '../../tools/console/watch.js';
