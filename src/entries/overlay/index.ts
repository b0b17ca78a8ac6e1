import { mount } from '../../../components/overlay/mount.js';
import type { Overlay, OverlayOptions } from '../../page/overlay/types.js';

export { defineTool } from '../../page/overlay/define-tool.js';
export type { Overlay, OverlayOptions, Tool, ToolContext } from '../../page/overlay/types.js';

/**
 * Puts the overlay on the page, closed. A page has one: a second call adds its options and returns the same
 * overlay. In production and in Node it returns one that never opens.
 * @example const overlay = mountOverlay({ info: { Version: '1.4.0' } });
 */
export function mountOverlay(options?: OverlayOptions): Overlay {
  return mount(
    async () => (await import('../../../components/overlay/lazy-parts.js')).parts,
    () => import('../../page/triggers/gestures.js'),
    () => import('../../tools/console/network/recorder.js'),
    options,
  );
}
