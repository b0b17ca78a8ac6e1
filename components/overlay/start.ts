import type { Setup } from '../../src/base/setup.js';
import { connect } from '../../src/link/client.js';
import { openSocket } from '../../src/link/own-socket.js';
import type { Hot } from '../../src/link/protocol.js';
import { mountWith } from './mount-with.js';

/**
 * Mounts the overlay and links it to the dev server, once. It has to run before any tweak is declared.
 * Returns the socket, the first time.
 * @param lent The host's socket, if it has one to lend.
 */
export function start(setup: Setup, lent?: Hot): Hot | undefined {
  const overlay = mountWith(setup);
  if (!overlay) return undefined;
  const socket = lent ?? openSocket();
  setup.dev = connect(socket, overlay, async () => (await import('../remote/device.js')).offerDevice(socket));
  return socket;
}
