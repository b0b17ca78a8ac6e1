// Everything that the closed overlay does not need is reached through this module, and the entry points hold
// the one `import()` of it. esbuild emits a chunk for every `import()` in every file that it parses, even
// one that it then shakes out, so a second one on the closed side would end up in production builds.
import type { InfoRows, ToolView } from '../../src/overlay/types.js';

export { createWindow } from './tl-window.js';

export const tweaksView = (): Promise<{ default: ToolView }> => import('../tweaks/view.js');

export async function followCssVariables(signal: AbortSignal): Promise<void> {
  (await import('../../src/css-variables/css-variables.js')).cssVariables().follow(signal);
}

export const inspectView = (): Promise<{ default: ToolView }> => import('../inspect/view.js');

export const measureView = (): Promise<{ default: ToolView }> => import('../measure/view.js');

export const compareView = (): Promise<{ default: ToolView }> => import('../compare/view.js');

export async function showDesigns(): Promise<void> {
  (await import('../compare/tl-design-layer.js')).designLayer();
}

export async function infoView(rows: () => InfoRows): Promise<{ default: ToolView }> {
  const { showInfo } = await import('../info/view.js');
  return { default: (container) => showInfo(container, rows) };
}

export type LoadLazyParts = () => Promise<typeof import('./lazy-parts.js')>;
