import { getSetup } from '../../src/base/setup.js';
import { getLaunch } from '../../src/core/launch.js';
import { mountInert } from '../../src/page/overlay/inert.js';
import type { Overlay, OverlayOptions } from '../../src/page/overlay/types.js';
import type { LoadLazyParts } from './lazy-parts.js';
import { LiveOverlay } from './live-overlay.js';
import { mountedOverlay } from './mounted.js';

/** Kept, since even an `import()` of what is loaded takes a task, in which an empty window would be painted. */
let parts: Awaited<ReturnType<LoadLazyParts>> | undefined;

async function loadOnce(load: LoadLazyParts): ReturnType<LoadLazyParts> {
  // Dev servers pick Lit's development build, whose banner would read as a fault of the app's.
  ((globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings ??= new Set()).add('dev-mode');
  return (parts ??= await load());
}

/** Mounts the page's one overlay, or gives the mounted one more options. */
export function mount(load: LoadLazyParts, options: OverlayOptions = {}): Overlay {
  if (typeof HTMLElement === 'undefined' || typeof document === 'undefined') return mountInert();
  if (!Object.hasOwn(HTMLElement.prototype, 'showPopover') || typeof ResizeObserver === 'undefined') {
    const simulated = /jsdom|HappyDOM/.test(window.navigator.userAgent);
    if (!simulated) console.warn('Tweaklens: this browser has no Popover API, so the overlay stays off.');
    return mountInert();
  }
  if (getLaunch()?.overlay === false) return mountInert();
  const mounted = mountedOverlay();
  if (!mounted.overlay || mounted.overlay.destroyed) {
    const fromPlugin = getSetup()?.options;
    mounted.overlay = new LiveOverlay({ ...fromPlugin, ...options, info: fromPlugin?.info }, () =>
      loadOnce(load),
    );
  }
  mounted.overlay.configure(options);
  return mounted.overlay;
}
