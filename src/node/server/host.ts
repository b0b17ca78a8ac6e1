import type { Socket } from './socket.js';

/** The URLs of the app on this machine, and on the local network. */
export interface Addresses {
  local: string[];
  network: string[];
}

export interface SourcePosition {
  file: string;
  line: number;
}

/** What the server needs of the bundler or framework that it runs in. */
export interface Host {
  readonly socket: Socket;
  /** The path of the app's first page. */
  readonly home: string;
  /** The address of the remote page's script. */
  readonly remoteScript: string;
  /** Unset until it listens. */
  addresses(): Addresses | undefined;
  /** Where a frame of a browser's stack lies in the source, if it is from this server. */
  locate(frame: string): Promise<SourcePosition | undefined>;
  warn(message: string): void;
}
