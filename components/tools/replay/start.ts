import { readForTab } from '../../../src/base/storage/tab-shelf.js';
import type { Start } from '../../../src/page/overlay/types.js';
import type { replayTool } from './tool.js';

export const startReplay: Start<typeof replayTool> = async (context, load) =>
  (readForTab('replay') || readForTab('autoplay')) && (await load()).resume(context);
