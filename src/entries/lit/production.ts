// `tweaklens/lit` in a production build.
import type * as live from './index.js';

export { TweakController } from './tweak-controller.js';

export const adjustable: typeof live.adjustable = () => () => undefined;
