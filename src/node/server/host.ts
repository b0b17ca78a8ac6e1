import type { IncomingMessage } from 'node:http';
import type { Socket } from './socket.js';

/** The URLs of the app on this machine, and on the local network. */
export interface Addresses {
  local: string[];
  network: string[];
}

export interface SourcePosition {
  file: string;
  line: number;
  /** Set when there is no source map to tell. `line` is then 1. */
  isLineUnknown?: boolean;
}

/** Another server, which serves the app's HTML. Its pages load their scripts from the dev server. */
export interface Backend {
  /** Whether one of its pages sent the request. */
  isOriginOf(request: IncomingMessage): boolean;
  /** Its first page, as the sender of the request reaches it, if there is such a server. */
  homeFor(request: IncomingMessage): string | undefined;
}

/** What the server needs of the bundler or framework that it runs in. */
export interface Host {
  readonly socket: Socket;
  /** The path of the app's first page. */
  readonly home: string;
  /** The path under which pages reach our routes, for an app with a base. Default: `ROUTE`. */
  readonly route?: string;
  readonly backend?: Backend;
  /** The address of the remote page's script. */
  readonly remoteScript: string;
  /** Unset until it listens. */
  addresses(): Addresses | undefined;
  /** Where a frame of a browser's stack lies in the source, if it is from this server. */
  locate(frame: string): Promise<SourcePosition | undefined>;
  warn(message: string): void;
}
