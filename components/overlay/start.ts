import type { Setup } from '../../src/base/setup.js';
import { connect } from '../../src/link/client.js';
import { openSocket } from '../../src/link/own-socket.js';
import type { Hot } from '../../src/link/protocol.js';
import { mountWith } from './mount-with.js';

/**
 * Mounts the overlay and links it to a server with its own socket, once. It has to run before any tweak is declared.
 * Returns the socket, if it opened one.
 */
export function start(setup: Setup): Hot | undefined {
  const overlay = mountWith(setup);
  if (!overlay) return undefined;
  const socket = openSocket();
  setup.dev = connect(socket, overlay, async () => (await import('../remote/device.js')).offerDevice(socket));
  return socket;
}
