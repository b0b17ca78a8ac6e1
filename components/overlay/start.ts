import { getSetup, type Setup, SETUP_KEY } from '../../src/base/setup.js';
import { connect } from '../../src/link/client.js';
import { openSocket } from '../../src/link/own-socket.js';
import { mount } from './mount.js';

/** A frame of the app's own, in a page that has the overlay, gets no second launcher. */
function isInnerFrame(): boolean {
  try {
    return parent !== window && Symbol.for(SETUP_KEY) in parent;
  } catch {
    return false;
  }
}

/** Mounts the overlay and links it to a server with its own socket, once. It has to run before any tweak is declared. */
export function start(setup: Setup): void {
  if (typeof document === 'undefined' || getSetup()) return;
  Reflect.set(globalThis, Symbol.for(SETUP_KEY), setup);
  const overlay = isInnerFrame() ? {} : mount(() => import('./lazy-parts.js'));
  const socket = openSocket();
  setup.dev = connect(socket, overlay, async () => (await import('../remote/device.js')).offerDevice(socket));
}
