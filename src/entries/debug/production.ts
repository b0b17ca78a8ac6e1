// `tweaklens/debug` in a production build.
import { nothing, startNothing } from '../../core/constant.js';
import type * as live from './index.js';

export const logger: typeof live.logger = () => ({
  debug: nothing,
  info: nothing,
  notice: nothing,
  warn: nothing,
  error: nothing,
  fault: nothing,
});
export const secret: typeof live.secret = () => '<private>';
export const trace: typeof live.trace = startNothing;
export const watch: typeof live.watch = startNothing;
