import { readFile } from 'node:fs/promises';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { messageOf } from '../../base/errors.js';
import { type Setup, SETUP_KEY } from '../../base/setup.js';
import { PARTS, PATHS_GONE } from '../../link/own-protocol.js';
import { ROUTE } from '../../link/protocol.js';
import type { Project } from '../source/project.js';
import { DevServer } from './dev-server.js';
import { replayInPage } from './first-paint.js';
import type { Host } from './host.js';
import { OwnSocket } from './own-socket.js';
import type { Peer } from './socket.js';

const REMOTE_SCRIPT = `${ROUTE}/remote.js`;
/** Under any path, since webpack's pages ask under their `publicPath`. */
const PART = new RegExp(`${ROUTE}(${PARTS}[\\w-]+\\.js)$`);
const isOurs = ({ url = '' }: IncomingMessage): boolean => new RegExp(`^${ROUTE}([/?]|$)`).test(url);

/**
 * The server for a host that lends it only requests: it brings its own socket, and the remote page's script.
 * Its pages call `start` of components/overlay/start.ts.
 */
export class OwnServer extends DevServer {
  private readonly socket: OwnSocket;
  private readonly pathsSeen = new WeakMap<Peer, Set<string>>();

  constructor(
    project: Project,
    private readonly setup: Setup,
    host: Omit<Host, 'socket' | 'remoteScript'>,
  ) {
    const socket = new OwnSocket();
    super(project, { ...host, socket, remoteScript: REMOTE_SCRIPT });
    this.socket = socket;
    socket.on(PATHS_GONE, (_data, peer) =>
      this.tellPathsGone(project.root, peer).catch((error: unknown) =>
        host.warn(`tweaklens: the source could not be read: ${messageOf(error)}`),
      ),
    );
  }

  /** Answers a request if it is for our route, and says whether it was. One for a page is readied for its edits. */
  take(request: IncomingMessage, response: ServerResponse): boolean {
    const part = PART.exec(request.url ?? '')?.[1];
    if (!part && !isOurs(request)) {
      replayInPage(this.setup.app, request, response);
      return false;
    }
    // A backend's page is of another origin. A part is the package's published code, and holds nothing of the app.
    if (part) void sendScript(response.setHeader('access-control-allow-origin', '*'), part);
    else if (request.url === REMOTE_SCRIPT)
      void sendScript(
        response,
        '/remote.js',
        `globalThis[Symbol.for('${SETUP_KEY}')] = ${JSON.stringify(this.setup)};`,
      );
    else void this.answer(Object.assign(request, { url: request.url?.slice(ROUTE.length) }), response);
    return true;
  }

  /** Takes our sockets before a server's listeners hear of them, since a proxy or a framework would take any. */
  takeSocketsOf(server: Server): void {
    const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
    server.emit = (event: string, ...args: unknown[]) => {
      if (event !== 'upgrade' || !isOurs(args[0] as IncomingMessage)) return emit(event, ...args);
      this.socket.upgrade(...(args as [IncomingMessage, Duplex, Buffer]));
      return true;
    };
  }

  close(): void {
    this.socket.close();
  }

  private async tellPathsGone(root: string, peer: Peer): Promise<void> {
    const now = (await import('../source/written-paths.js')).writtenPaths(root);
    const gone = [...(this.pathsSeen.get(peer) ?? [])].filter((path) => !now.has(path));
    this.pathsSeen.set(peer, now);
    if (gone.length) peer.send(PATHS_GONE, gone);
    this.warnOfConflicts();
  }
}

/** Sends one of the scripts that the build leaves in dist/, after the code `first`. */
async function sendScript(response: ServerResponse, path: string, first = ''): Promise<void> {
  try {
    const script = await readFile(new URL(`../../..${path}`, import.meta.url), 'utf8');
    response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(first + script);
  } catch {
    response
      .writeHead(404, { 'content-type': 'text/plain; charset=utf-8' })
      .end('Tweaklens has no such script.');
  }
}
