import { attempt } from '../../src/base/errors.js';
import { getSetup, type Setup, SETUP_KEY } from '../../src/base/setup.js';
import { mount } from './mount.js';

/** A frame of the app's own, in a page that has the overlay, gets no second launcher. */
function isInnerFrame(): boolean {
  return parent !== window && !!attempt(() => Symbol.for(SETUP_KEY) in parent);
}

/** Leaves the setup on the page and mounts the overlay. Returns nothing on a server, or if that was done before. */
export function mountWith(setup: Setup): { isOpen?: boolean } | undefined {
  if (typeof document === 'undefined' || getSetup()) return undefined;
  Reflect.set(globalThis, Symbol.for(SETUP_KEY), setup);
  return isInnerFrame()
    ? {}
    : mount(
        async () => (await import('./lazy-parts.js')).parts,
        () => import('../../src/page/triggers/gestures.js'),
        () => import('../../src/tools/console/network/recorder.js'),
      );
}
