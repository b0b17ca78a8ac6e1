import type { BuiltInTool, ToolId, tools } from './index.js';

/** Fetches all that a built-in tool describes, which the window does without until that tool is used. */
export async function loadTool<Id extends ToolId>(id: Id): Promise<(typeof tools)[Id]> {
  const known = id === 'tweaks' ? tabs : (await import('./index.js')).tools;
  return known[id] as (typeof tools)[Id];
}

function tab(id: ToolId, title: string, icon: string): BuiltInTool {
  return { title, icon, load: async () => (await loadTool(id)).load() };
}

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { tweaksTool as tweaks } from './tweaks/tool.js';

export const tabs: Record<ToolId, BuiltInTool> = {
  tweaks,
  inspect: tab('inspect', 'Inspect', 'M13 6V2.5H2.5V13H6M8 8l6 2.2-2.6 1.2L10.2 14z'),
  measure: tab('measure', 'Measure', 'M1.5 4.5h13v7h-13zM4.75 4.5V7M8 4.5v3.5M11.25 4.5V7'),
  compare: tab('compare', 'Compare', 'M2 2h8.5v8.5H2zM5.5 5.5H14V14H5.5z'),
  console: tab('console', 'Console', 'M3 4l4 4-4 4M8.5 12H13'),
  replay: tab(
    'replay',
    'Record',
    'M2 8a6 6 0 1012 0A6 6 0 102 8M6.25 8a1.75 1.75 0 103.5 0 1.75 1.75 0 10-3.5 0M7.5 8h1M8 7.5v1',
  ),
  info: tab('info', 'Info', 'M1.75 8a6.25 6.25 0 1012.5 0 6.25 6.25 0 10-12.5 0M8 7.5V11M8 5v.01'),
};
