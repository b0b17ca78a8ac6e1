import type { Setup } from '../../src/base/setup.js';
import { connect } from '../../src/link/client.js';
import type { Hot } from '../../src/link/protocol.js';
import { mountWith } from './mount-with.js';

/** Mounts the overlay and links it to the server by Vite's socket, once. It has to run before any tweak is declared. */
export function start(setup: Setup, hot: Hot): void {
  const overlay = mountWith(setup);
  if (overlay)
    setup.dev = connect(hot, overlay, async () => (await import('../remote/device.js')).offerDevice(hot));
}
