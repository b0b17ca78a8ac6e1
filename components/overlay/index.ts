import type { Overlay, OverlayOptions } from '../../src/overlay/types.js';
import { mount } from './mount.js';

export { defineTool } from '../../src/overlay/define-tool.js';
export type { Overlay, OverlayOptions, Tool, ToolContext } from '../../src/overlay/types.js';

/**
 * Puts the overlay on the page, closed. A page has one: a second call adds its options and returns the same
 * overlay. In production and in Node it returns one that never opens.
 * @example const overlay = mountOverlay({ info: { Version: '1.4.0' } });
 */
export function mountOverlay(options?: OverlayOptions): Overlay {
  return mount(() => import('./lazy-parts.js'), options);
}
