import { hookDateNow } from '../../src/base/real-time.js';
import { getSetup } from '../../src/base/setup.js';
import { getLaunch } from '../../src/core/launch.js';
import { mountInert } from '../../src/page/overlay/inert.js';
import type { Overlay, OverlayOptions } from '../../src/page/overlay/types.js';
import { hooks, type LoadRecorder } from '../../src/tools/console/network/hook.js';
import type { LoadGestures } from './gesture-input.js';
import { LiveOverlay } from './live-overlay.js';
import { type LoadLazyParts, loadOnce } from './load-once.js';
import { mountedOverlay } from './mounted.js';

/** Mounts the page's one overlay, or gives the mounted one more options. */
export function mount(
  load: LoadLazyParts,
  loadGestures: LoadGestures,
  loadRecorder: LoadRecorder,
  options: OverlayOptions = {},
): Overlay {
  if (typeof HTMLElement === 'undefined' || typeof document === 'undefined') return mountInert();
  if (!Object.hasOwn(HTMLElement.prototype, 'showPopover') || typeof ResizeObserver === 'undefined') {
    const simulated = /jsdom|HappyDOM/.test(window.navigator.userAgent);
    if (!simulated) console.warn('Tweaklens: this browser has no Popover API, so the overlay stays off.');
    return mountInert();
  }
  if (getLaunch()?.overlay === false) return mountInert();
  hookDateNow();
  hooks().load = loadRecorder;
  const mounted = mountedOverlay();
  if (!mounted.overlay || mounted.overlay.destroyed) {
    const fromPlugin = getSetup()?.options;
    mounted.overlay = new LiveOverlay(
      { ...fromPlugin, ...options, info: fromPlugin?.info },
      () => loadOnce(load),
      loadGestures,
    );
  }
  mounted.overlay.configure(options);
  return mounted.overlay;
}
