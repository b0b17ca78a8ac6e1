// The entry of the one-file build. It sets `window.Tweaklens`, and mounts the overlay.
import { captureConsole } from '../../tools/console/capture.js';
import { hooks } from '../../tools/console/network/hook.js';
import { record } from '../../tools/console/network/recorder.js';
import * as debug from '../debug/index.js';
import * as overlay from '../overlay/index.js';
import * as tweaks from '../tweaklens/index.js';

Object.assign(globalThis, { Tweaklens: { ...tweaks, ...overlay, ...debug } });

if (typeof document !== 'undefined' && document.readyState === 'loading') {
  // What goes wrong while the page loads is what a device with no DevTools most needs to see.
  const loading = new AbortController();
  hooks().load = async () => ({ record });
  captureConsole(loading.signal);
  const mount = (): void => {
    loading.abort();
    overlay.mountOverlay();
  };
  document.addEventListener('DOMContentLoaded', mount, { once: true });
} else overlay.mountOverlay();

declare global {
  /** Set by `tweaklens/standalone`. */
  var Tweaklens: typeof tweaks & typeof overlay & typeof debug;
}
