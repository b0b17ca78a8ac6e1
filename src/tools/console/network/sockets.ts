// WebSockets and event streams, with their messages.
import { attempt } from '../../../base/errors.js';
import { realDate, realNow } from '../../../base/real-time.js';
import { byteLength, notePasswords } from './bodies.js';
import type { Call } from './hook.js';
import { isDevSocket, listedUrl } from './left-out.js';
import { type Recorded, requestLog } from './request-log.js';

type Socket = WebSocket | EventSource;

const sizeOf = (data: unknown): number =>
  typeof data === 'string'
    ? byteLength(data)
    : ((data as Blob).size ?? (data as ArrayBuffer).byteLength ?? 0);

export class Sockets {
  private readonly known = new WeakMap<object, Recorded>();

  constructor(private readonly signal: AbortSignal) {}

  readonly record = ({ name, self, args, site, at, run }: Call): unknown => {
    const result = run();
    attempt(() => {
      const request = this.known.get(self as Socket);
      if (Array.isArray(self)) this.follow(result as Socket, name === 'WebSocket', { args: self, site, at });
      else if (request && name === 'send') this.keep(request, args[0], true, at);
      // An event stream's events have names of the server's choosing. A listener that is there is not added again.
      else if (request) this.listen(self as Socket, String(args[0]), this.heard);
    });
    return result;
  };

  readonly heard = (event: Event): void => {
    const request = this.known.get(event.target as Socket);
    if (request && event instanceof MessageEvent)
      this.keep(request, event.data, false, realNow(), event.type);
  };

  private listen(socket: Socket, type: string, listener: (event: Event) => void): void {
    EventTarget.prototype.addEventListener.call(socket, type, listener, { signal: this.signal });
  }

  private keep(request: Recorded, data: unknown, isSent: boolean, at: number, type = 'message'): void {
    const size = sizeOf(data);
    const text = typeof data === 'string' ? data : `(${size} bytes that are not text)`;
    const event = type === 'message' ? undefined : type;
    if (isSent) notePasswords(request);
    request.status ??= request.kind === 'websocket' ? 101 : 200;
    if (!isSent) request.size = (request.size ?? 0) + size;
    requestLog().keepMessage(request, { isSent, time: realDate() - (realNow() - at), event, text });
  }

  private follow(
    socket: Socket,
    isWebSocket: boolean,
    { args, site, at }: Pick<Call, 'args' | 'site' | 'at'>,
  ): void {
    const url = listedUrl(socket.url);
    if (!url || (isWebSocket && isDevSocket(url, args[1], site))) return;
    const log = requestLog();
    const request = log.add({
      kind: isWebSocket ? 'websocket' : 'eventsource',
      method: 'GET',
      url: url.href,
      at,
      site,
      count: 0,
    });
    this.known.set(socket, request);
    const opened = (): void => {
      const wait = request.wait ?? realNow() - at;
      log.update(request, { status: isWebSocket ? 101 : 200, wait, duration: wait, error: undefined });
    };
    this.listen(socket, 'open', opened);
    this.listen(socket, 'message', this.heard);
    // An event stream also fires `error` when the server ends it, and then connects again.
    this.listen(socket, 'error', () =>
      log.end(request, request.status && !socket.readyState ? {} : { error: 'Failed' }),
    );
    this.listen(socket, 'close', () => log.end(request));
    if (socket.readyState === 1) opened();
    else if (socket.readyState) log.end(request);
  }
}
