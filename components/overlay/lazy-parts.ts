// Everything that the closed overlay does not need is reached through this module, and the entry points hold
// the one `import()` of it. esbuild emits a chunk for every `import()` in every file that it parses, even
// one that it then shakes out, so a second one on the closed side would end up in production builds.
import type { InfoRows } from '../../src/page/overlay/types.js';
import { cssVariables } from '../../src/tools/styles/css-variables.js';
import { showTweaks } from '../tools/tweaks/view.js';

export { createWindow } from './tl-window.js';

/** A view of ours needs no overlay, so it can be embedded too. */
type View = Promise<{ default(container: HTMLElement, context: { signal: AbortSignal }): unknown }>;

/** It comes with the window, which opens on it and shares most of its code: one request, and it compresses better. */
export async function tweaksView(group = ''): View {
  return { default: (container, { signal }) => showTweaks(container, signal, group) };
}

export async function showPinnedGroups(): Promise<void> {
  (await import('../tools/tweaks/tl-pinned-panes.js')).showPinnedGroups();
}

export function followCssVariables(signal: AbortSignal): void {
  cssVariables().follow(signal);
}

export const inspectView = (): View => import('../tools/inspect/view.js');

export const measureView = (): View => import('../tools/measure/view.js');

export const compareView = (): View => import('../tools/compare/view.js');

export const consoleView = (): View => import('../tools/console/view.js');

export async function showDesigns(): Promise<void> {
  (await import('../tools/compare/tl-design-layer.js')).designLayer();
}

export async function infoView(rows: () => InfoRows): View {
  const { showInfo } = await import('../tools/info/view.js');
  return { default: (container) => showInfo(container, rows) };
}

export type LoadLazyParts = () => Promise<typeof import('./lazy-parts.js')>;
