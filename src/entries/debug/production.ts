// `tweaklens/debug` in a production build.
import type * as live from './index.js';

const nothing = (): void => undefined;

export const logger: typeof live.logger = () => ({
  debug: nothing,
  info: nothing,
  notice: nothing,
  warn: nothing,
  error: nothing,
  fault: nothing,
});
export const secret: typeof live.secret = () => '<private>';
export const trace: typeof live.trace = () => nothing;
export const watch: typeof live.watch = () => nothing;
