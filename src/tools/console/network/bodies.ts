// Reading what is sent and what comes back, without taking it from the app.
import type { Body, Field } from './exchange.js';
import { CUT, LONGEST_BODY, type Recorded, requestLog } from './request-log.js';

/** A copy holds the connection open after the app has let go of it, so it is only read for this long. */
const PATIENCE_MS = 1000;
const BINARY: Body = { note: 'This is not text, so it was not kept.' };

type Side = 'request' | 'reply';

export const byteLength = (text: string): number =>
  /[^\0-\x7f]/.test(text) ? new TextEncoder().encode(text).length : text.length;

/** Turns the chunks of one body into the text that is kept. */
export class Collector {
  size = 0;
  private text = '';
  private isBinary = false;
  private readonly decoder = new TextDecoder('utf-8', { fatal: true });

  constructor(
    private readonly request: Recorded,
    private readonly side: Side,
  ) {}

  get isFull(): boolean {
    return this.isBinary || this.text.length > LONGEST_BODY;
  }

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    if (this.isFull) return;
    try {
      // A character takes four bytes at most.
      const text = this.decoder.decode(chunk.subarray(0, 4 * LONGEST_BODY + 4), { stream: true });
      this.isBinary = text.includes('\0');
      this.text += text;
    } catch {
      this.isBinary = true;
    }
    requestLog().keepBody(this.request, this.side, this.isBinary ? BINARY : { text: this.text });
  }

  note(note: string): void {
    if (!this.isFull) requestLog().keepBody(this.request, this.side, { text: this.text, note });
  }
}

/** Reads a stream that is ours alone. Gives its size, if it came to its end. */
export async function readCopy(
  request: Recorded,
  side: Side,
  stream: ReadableStream<Uint8Array>,
): Promise<number | undefined> {
  const [reader, collector] = [stream.getReader(), new Collector(request, side)];
  const letGo = (): unknown => reader.cancel().catch(() => undefined);
  let isLate = false;
  const timer = setTimeout(() => ((isLate = true), letGo()), PATIENCE_MS);
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      collector.add(read.value);
      if (collector.size > 4 * LONGEST_BODY) return undefined;
    }
    if (!isLate) return collector.size;
    collector.note('Only what came in the first second was kept.');
  } catch {
    collector.note('This broke off.');
  } finally {
    clearTimeout(timer);
    letGo();
  }
  return undefined;
}

export function keepBytes(request: Recorded, side: Side, bytes: Blob | ArrayBuffer | ArrayBufferView): void {
  if (bytes instanceof Blob)
    return void readCopy(request, side, bytes.slice(0, 4 * LONGEST_BODY + 4).stream());
  const view = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
  new Collector(request, side).add(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
}

function describeForm(form: FormData): Body {
  const fields: Field[] = [];
  let room = LONGEST_BODY;
  for (const [name, value] of form) {
    const field = typeof value === 'string' ? { name, value } : { name, value: value.name, isFile: true };
    room -= name.length + field.value.length;
    if (room < 0) return { fields, note: CUT };
    fields.push(field);
  }
  return { fields };
}

/** The browser keeps it up to date. */
let inputs: HTMLCollectionOf<HTMLInputElement> | undefined;

export function notePasswords(request: Recorded): void {
  if (!(inputs ??= document.getElementsByTagName('input')).length) return;
  for (const { type, value } of inputs)
    if (type === 'password' && value && !request.passwords?.includes(value))
      (request.passwords ??= []).push(value);
}

/** Keeps what was given to `fetch`, `send` or `sendBeacon`. Returns the type that the browser sends it with. */
export function keepSent(request: Recorded, body: unknown): string | undefined {
  if (body === undefined || body === null) return undefined;
  const keep = (kept: Body): void => requestLog().keepBody(request, 'request', kept);
  notePasswords(request);
  if (typeof body === 'string') return (keep({ text: body }), 'text/plain;charset=UTF-8');
  if (body instanceof FormData) return (keep(describeForm(body)), 'multipart/form-data');
  if (body instanceof URLSearchParams)
    return (keep({ text: String(body) }), 'application/x-www-form-urlencoded;charset=UTF-8');
  if (body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body))
    keepBytes(request, 'request', body);
  else
    keep({
      note: `This is ${body instanceof ReadableStream ? 'a stream' : 'an object'}, so it was not kept.`,
    });
  return body instanceof Blob ? body.type : undefined;
}

/** The headers that the app gave, and the type that the browser adds for a body. */
export function withType(headers: Headers, type: string | undefined): Headers {
  if (type && !headers.has('content-type')) headers.set('content-type', type);
  return headers;
}
