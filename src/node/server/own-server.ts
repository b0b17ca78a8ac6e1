import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { messageOf } from '../../base/errors.js';
import { type Setup, SETUP_KEY } from '../../base/setup.js';
import { ROUTE } from '../../link/protocol.js';
import type { Project } from '../source/project.js';
import { DevServer } from './dev-server.js';
import type { Host } from './host.js';
import { OwnSocket } from './own-socket.js';

const REMOTE_SCRIPT = `${ROUTE}/remote.js`;
const isOurs = ({ url = '' }: IncomingMessage): boolean => new RegExp(`^${ROUTE}([/?]|$)`).test(url);

/**
 * The server for a host that lends it only requests: it brings its own socket, and the remote page's script.
 * Its pages call `start` of components/overlay/start.ts.
 */
export class OwnServer extends DevServer {
  private readonly socket: OwnSocket;

  constructor(
    project: Project,
    private readonly setup: Setup,
    host: Omit<Host, 'socket' | 'remoteScript'>,
  ) {
    const socket = new OwnSocket();
    super(project, { ...host, socket, remoteScript: REMOTE_SCRIPT });
    this.socket = socket;
  }

  /** Answers a request if it is for our route, and says whether it was. */
  take(request: IncomingMessage, response: ServerResponse): boolean {
    if (!isOurs(request)) return false;
    if (request.url === REMOTE_SCRIPT) void this.sendRemoteScript(response);
    else void this.answer(Object.assign(request, { url: request.url?.slice(ROUTE.length) }), response);
    return true;
  }

  /** The same for a request to open a socket. */
  takeUpgrade(request: IncomingMessage, stream: Duplex, head: Buffer): boolean {
    if (isOurs(request)) this.socket.upgrade(request, stream, head);
    return isOurs(request);
  }

  close(): void {
    this.socket.close();
  }

  private async sendRemoteScript(response: ServerResponse): Promise<void> {
    try {
      const script = await readFile(new URL('../../../remote.js', import.meta.url), 'utf8');
      const setup = `globalThis[Symbol.for('${SETUP_KEY}')] = ${JSON.stringify(this.setup)};`;
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(setup + script);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end(messageOf(error));
    }
  }
}

export { addressesOf } from './addresses.js';
