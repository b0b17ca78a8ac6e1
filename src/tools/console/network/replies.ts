// A clone of a reply would keep an endless stream open after the app has cancelled it, and would read ahead of the app.
// So we look on as the app reads, and clone only what it leaves unread.
import { attempt } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { byteLength, Collector, keepBytes, readCopy } from './bodies.js';
import { type Recorded, requestLog } from './request-log.js';

/** How long the app has to begin reading. */
const UNREAD_MS = 200;
const STREAMED = /event-stream|ndjson|jsonl|^(video|audio|multipart)\//;

export const reasonOf = (error: unknown): string =>
  ({ AbortError: 'Aborted', TimeoutError: 'Timed out' })[(error as Error | undefined)?.name ?? ''] ??
  (error instanceof TypeError ? 'Failed' : 'Aborted');

/** Keeps a reply from a clone of it. */
export async function keepClone(request: Recorded, { body, headers }: Response): Promise<void> {
  if (!body) return;
  if (STREAMED.test(headers.get('content-type') ?? '')) return void body.cancel().catch(() => undefined);
  const size = await readCopy(request, 'reply', body);
  if (size !== undefined) requestLog().update(request, { size });
}

/** A stream that takes a chunk from the real one only when the app asks for one. */
function lookingOn(
  request: Recorded,
  real: () => ReadableStream<Uint8Array<ArrayBuffer>>,
  begin: () => unknown,
): ReadableStream {
  const collector = new Collector(request, 'reply');
  let reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined;
  const open = () => (reader ??= (begin(), real().getReader()));
  const source = {
    async pull(controller: ReadableByteStreamController): Promise<void> {
      const { done, value } = await open()
        .read()
        .catch((error: unknown) => {
          requestLog().end(request, { error: reasonOf(error) });
          throw error;
        });
      if (value) collector.add(value);
      requestLog().end(request, { size: collector.size });
      // The app may have cancelled in the meantime.
      if (done) attempt(() => (controller.close(), controller.byobRequest?.respond(0)));
      else if (value.length) controller.enqueue(value);
      else await source.pull(controller);
    },
    cancel: (reason: unknown): Promise<void> => open().cancel(reason),
  };
  const lazy = { highWaterMark: 0 };
  // Safari may have no byte streams.
  return (
    attempt(() => new ReadableStream({ ...source, type: 'bytes' }, lazy)) ??
    new ReadableStream(source as never, lazy)
  );
}

function keepText(request: Recorded, text: string, duration: number): void {
  requestLog().keepBody(request, 'reply', { text });
  requestLog().update(request, { size: byteLength(text), duration });
}

function keepBinary(request: Recorded, bytes: Blob | ArrayBuffer, duration: number): void {
  requestLog().update(request, { size: 'size' in bytes ? bytes.size : bytes.byteLength, duration });
  keepBytes(request, 'reply', bytes);
}

/** Looks on as the app reads the replies that it is told of, until `signal` aborts. */
export function watchReplies(signal: AbortSignal): (reply: Response, request: Recorded) => void {
  const unread = new Map<Response, Recorded>();
  const known = new WeakMap<Response, { request: Recorded; stream?: ReadableStream }>();
  const { prototype } = Response;
  const { text, json, clone } = prototype;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const replace = (
    name: string,
    part: 'value' | 'get',
    call: (reply: Response, run: () => unknown) => unknown,
  ): void => {
    const before = Object.getOwnPropertyDescriptor(prototype, name);
    if (!before?.[part]) return;
    const wrapper: unknown = new Proxy(before[part], {
      apply: (original, reply: Response, args) => call(reply, () => Reflect.apply(original, reply, args)),
    });
    Object.defineProperty(prototype, name, { [part]: wrapper });
    signal.addEventListener('abort', () => {
      if (Object.getOwnPropertyDescriptor(prototype, name)?.[part] === wrapper)
        Object.defineProperty(prototype, name, before);
    });
  };

  /** @param read Makes the call, where the reply is one of ours and can still be read. */
  const onRead = (
    name: string,
    read: (request: Recorded, reply: Response, run: () => unknown) => unknown,
  ): void =>
    replace(name, 'value', (reply, run) => {
      const request = known.get(reply)?.request;
      if (!request || signal.aborted || reply.bodyUsed) return run();
      unread.delete(reply);
      return read(request, reply, run);
    });
  const keeping = (request: Recorded, reading: unknown): Promise<unknown> =>
    (reading as Promise<unknown>).then(
      (body) => {
        const duration = realNow() - request.at;
        // The app may change or hand over its bytes.
        if (typeof body !== 'string') attempt(() => keepBinary(request, body as Blob, duration));
        else requestLog().later(() => keepText(request, body, duration));
        return body;
      },
      (error: unknown) => {
        requestLog().end(request, { error: reasonOf(error) });
        throw error;
      },
    );
  for (const name of ['text', 'blob', 'arrayBuffer', 'bytes'])
    onRead(name, (request, _, run) => keeping(request, run()));
  onRead('json', async (request, reply) => {
    const body = (await keeping(request, text.call(reply))) as string;
    try {
      return JSON.parse(body) as unknown;
    } catch {
      // For the browser's own error.
      return json.call(new Response(body));
    }
  });
  replace('body', 'get', (reply, run) => {
    const [seen, real] = [known.get(reply), run() as ReadableStream | null];
    if (seen?.stream || !seen || !real || signal.aborted || real.locked || reply.bodyUsed)
      return seen?.stream ?? real;
    return (seen.stream = lookingOn(seen.request, run as () => ReadableStream, () => unread.delete(reply)));
  });

  const keepUnread = (): void => {
    timer = undefined;
    for (const [reply, request] of unread) {
      if (reply.bodyUsed || STREAMED.test(reply.headers.get('content-type') ?? '')) continue;
      attempt(() => void keepClone(request, clone.call(reply)));
    }
    unread.clear();
  };
  signal.addEventListener('abort', () => (clearTimeout(timer), unread.clear()));

  return (reply, request) => {
    if (signal.aborted) return;
    known.set(reply, { request });
    unread.set(reply, request);
    timer ??= setTimeout(keepUnread, UNREAD_MS);
  };
}
