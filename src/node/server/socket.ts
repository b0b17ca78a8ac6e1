/** One page on a socket. */
export interface Peer {
  send(event: string, data?: unknown): void;
  readonly socket: { once(event: 'close', listener: () => void): unknown };
}

/** Named events between the server and its pages. Anyone may have connected, so it carries nothing secret unasked. */
export interface Socket {
  on(event: string, listener: (data: unknown, peer: Peer) => void): void;
  readonly clients: Iterable<Peer>;
}
