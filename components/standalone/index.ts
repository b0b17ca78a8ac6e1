// The entry of the one-file build. It sets `window.Tweaklens`, and mounts the overlay.
import * as debug from '../../src/debug/index.js';
import * as tweaks from '../../src/index.js';
import * as overlay from '../overlay/index.js';

Object.assign(globalThis, { Tweaklens: { ...tweaks, ...overlay, ...debug } });

if (typeof document !== 'undefined') {
  const mount = (): unknown => overlay.mountOverlay();
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', mount, { once: true });
  else mount();
}

declare global {
  /** Set by `tweaklens/standalone`. */
  var Tweaklens: typeof tweaks & typeof overlay & typeof debug;
}
