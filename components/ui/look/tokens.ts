import { toolTokens } from '../../../src/page/overlay/tool-tokens.js';
import { launcherTokens } from './launcher-tokens.js';

/** The whole theme, for what has no overlay around it. */
export const tokens = launcherTokens + toolTokens;
