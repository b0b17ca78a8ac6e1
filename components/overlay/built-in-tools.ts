import type { Start } from '../../src/page/overlay/types.js';
import type { ToolId, tools } from '../tools/index.js';
import type { LoadLazyParts } from './load-once.js';
import type { ClosedTool } from './tool-slot.js';

type StartOf<Id extends ToolId> = Start<(typeof tools)[Id]>;

function closed<Id extends ToolId>(load: LoadLazyParts, id: Id, start?: StartOf<Id>): ClosedTool {
  return { id, start: (context) => start?.(context, async () => (await load()).loadTool(id)) };
}

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { startTweaks } from '../tools/tweaks/start.js';
import { startCompare } from '../tools/compare/start.js';
import { startConsole } from '../tools/console/start.js';
import { startReplay } from '../tools/replay/start.js';

export const builtInTools = (load: LoadLazyParts): ClosedTool[] => [
  closed(load, 'tweaks', startTweaks),
  closed(load, 'inspect'),
  closed(load, 'measure'),
  closed(load, 'compare', startCompare),
  closed(load, 'console', startConsole),
  closed(load, 'replay', startReplay),
  closed(load, 'info'),
];
