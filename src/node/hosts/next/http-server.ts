import { subscribe } from 'node:diagnostics_channel';
import { Server } from 'node:http';
import { Server as SecureServer } from 'node:https';
import { type AddressInfo, connect } from 'node:net';

/**
 * Calls `found` with the HTTP server of Next.js, before that handles another request. A config is read in the
 * process that holds the server, but is not handed it.
 */
export function findHttpServer(found: (server: Server) => void): void {
  // `next dev` is listening by now, here. A custom server is not, and is whichever gets a request.
  const { __NEXT_PRIVATE_ORIGIN: origin = '' } = process.env;
  const known = URL.canParse(origin) ? new URL(origin) : undefined;
  const port = known && Number(known.port || (known.protocol === 'https:' ? 443 : 80));
  const seen = new WeakSet<Server>();
  const look = (message: unknown): void => {
    const { server } = (message as { socket: { server?: unknown } }).socket;
    if (!(server instanceof Server || server instanceof SecureServer) || seen.has(server)) return;
    seen.add(server);
    if (!port || port === (server.address() as AddressInfo | null)?.port) found(server);
  };
  // The first comes before an upgrade too, and the second also on a connection that is open already.
  subscribe('net.server.socket', look);
  subscribe('http.server.request.start', look);
  if (!known || !port) return;
  // So that the terminal has the pairing link before the first visit.
  const knock = connect(port, known.hostname.replace(/^\[|\]$/g, ''), () => knock.end());
  knock.on('error', () => undefined).unref();
}
