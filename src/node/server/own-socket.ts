import { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import type { Duplex } from 'node:stream';
import type * as ws from 'ws';
import { isRecord } from '../../base/same-data.js';
import { isSameOrigin } from './pairing.js';
import type { Peer, Socket } from './socket.js';

/** Above the relay's own limit, in any encoding, so that the relay is the one to say what is too much. */
const MOST_BYTES = 16 * 1024 * 1024;

/** At the first connection, so that no server waits for it as it starts. */
const loadWs = (): typeof ws => createRequire(import.meta.url)('ws') as typeof ws;

/** For a host that has no socket to lend. src/link/own-socket.ts is its other end. */
export class OwnSocket implements Socket {
  readonly clients = new Set<Peer>();
  private readonly events = new EventEmitter();
  private server: ws.WebSocketServer | undefined;

  on(event: string, listener: (data: unknown, peer: Peer) => void): void {
    this.events.on(event, listener);
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    this.server ??= new (loadWs().WebSocketServer)({ noServer: true, maxPayload: MOST_BYTES });
    if (isSameOrigin(request)) this.server.handleUpgrade(request, stream, head, (socket) => this.add(socket));
    else stream.on('error', () => undefined).end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  }

  /** An HTTP server waits for its sockets before it closes. */
  close(): void {
    for (const socket of this.server?.clients ?? []) socket.terminate();
  }

  private add(socket: ws.WebSocket): void {
    const peer: Peer = { socket, send: (event, data) => socket.send(JSON.stringify({ event, data })) };
    this.clients.add(peer);
    socket.on('close', () => this.clients.delete(peer));
    socket.on('error', () => socket.terminate());
    socket.on('message', (text) => {
      const { event, data } = read(String(text));
      if (typeof event === 'string' && this.events.listenerCount(event)) this.events.emit(event, data, peer);
    });
  }
}

function read(text: string): Record<string, unknown> {
  try {
    const message: unknown = JSON.parse(text);
    return isRecord(message) ? message : {};
  } catch {
    return {};
  }
}
