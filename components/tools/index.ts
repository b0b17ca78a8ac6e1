import type { ViewContext } from '../ui/element/show-element.js';

export interface BuiltInTool {
  title: string;
  icon: string;
  load(): Promise<{ default(container: HTMLElement, context: ViewContext): unknown }>;
}

export type ToolId = keyof typeof tools;

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { tweaksTool as tweaks } from './tweaks/tool.js';
import { inspectTool as inspect } from './inspect/tool.js';
import { measureTool as measure } from './measure/tool.js';
import { compareTool as compare } from './compare/tool.js';
import { consoleTool as console } from './console/tool.js';
import { replayTool as replay } from './replay/tool.js';
import { infoTool as info } from './info/tool.js';

export const tools = { tweaks, inspect, measure, compare, console, replay, info } satisfies Record<
  string,
  BuiltInTool
>;
