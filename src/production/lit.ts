// `tweaklens/lit` in a production build.
import type * as live from '../adapters/lit.js';

export { TweakController } from '../adapters/tweak-controller.js';

export const adjustable: typeof live.adjustable = () => () => undefined;
