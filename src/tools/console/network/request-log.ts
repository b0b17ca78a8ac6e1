import { attempt } from '../../../base/errors.js';
import { pageWide } from '../../../base/page-wide.js';
import { realDate, realNow } from '../../../base/real-time.js';
import type { Body, Exchange, Message, Pair, Summary } from './exchange.js';

/** At least this many of the newest requests are listed. */
export const CAPACITY = 10_000;
/** The characters kept of one body, or of one socket's messages, and of all together. */
export const [LONGEST_BODY, ALL_BODIES] = [250_000, 16_000_000];
const MOST_MESSAGES = 500;
const LATER_MS = 100;

/** Written out, because one more import here adds to the closed overlay's list of the recorder's files. */
export const CUT = 'Only the first 250,000 characters were kept.';
const DROPPED: Body = { note: 'This was dropped to make room for newer bodies.' };

/** A request as it is recorded. What takes time to read waits until someone looks. */
export interface Recorded extends Omit<Exchange, 'requestHeaders' | 'replyHeaders' | 'frames'> {
  /** `start`, by `realNow`. */
  at: number;
  site?: Error;
  requestHeaders?: Iterable<Pair>;
  replyHeaders?: Iterable<Pair>;
  /** What stood in the page's password fields when it was sent. */
  passwords?: string[];
}

/** A slice would keep the whole text alive. */
const cut = (text: string): string => structuredClone(text.slice(0, LONGEST_BODY));

const lengthOf = ({ text = '', fields = [] }: Body = {}): number =>
  fields.reduce((sum, { name, value }) => sum + name.length + value.length, text.length);

class RequestLog {
  all: Recorded[] = [];
  /** How many requests, and how many of the listed ones' bodies, had to make room. */
  dropped = { requests: 0, bodies: 0 };
  /** Grows with each change. It and the keys start anywhere, so that Remote takes no page's for another's. */
  version = Math.floor(Math.random() * 2 ** 29);
  /** The browser's own entries that have been seen, listed or not. */
  readonly timed = new WeakSet<PerformanceEntry>();
  private lastKey = this.version;
  /** Requests up to this key are gone, though their replies may still come. */
  private goneKey = 0;
  /** The characters that each request holds, oldest first. */
  private readonly held = new Map<Recorded, number>();
  private total = 0;
  private clocks = { now: realNow(), date: realDate() };
  private readonly notes: (() => void)[] = [];

  /** Takes a note once the app has had its reply, along with others. The notes keep their order with `update`. */
  later(note: () => void): void {
    if (this.notes.push(note) === 1) setTimeout(this.catchUp, LATER_MS);
  }

  readonly catchUp = (): void => this.notes.splice(0).forEach(attempt);

  add(made: Pick<Recorded, 'kind' | 'method' | 'url' | 'at'> & Partial<Recorded>): Recorded {
    if (this.all.length >= CAPACITY * 1.05)
      this.dropped.requests += this.remove(this.all.length - CAPACITY + 1);
    const request = Object.assign(made, { key: ++this.lastKey, start: this.dateOf(made.at) });
    this.all.push(request);
    this.version++;
    return request;
  }

  update(request: Recorded, news: Partial<Recorded>): void {
    if (this.notes.length) this.catchUp();
    Object.assign(request, news);
    this.version++;
  }

  /** Notes that the reply has ended, or has failed. */
  end(request: Recorded, news: Partial<Summary> = {}): void {
    this.update(request, { duration: realNow() - request.at, ...news });
  }

  keepBody(request: Recorded, side: 'request' | 'reply', body: Body): void {
    const { text = '' } = body;
    const before = lengthOf(request[side]);
    request[side] = text.length > LONGEST_BODY ? { text: cut(text), note: CUT } : body;
    this.hold(request, lengthOf(request[side]) - before);
  }

  keepMessage(request: Recorded, message: Message): void {
    const messages = (request.messages ??= []);
    if (message.text.length > LONGEST_BODY) message.text = `${cut(message.text).slice(0, -1)}…`;
    messages.push(message);
    request.count = (request.count ?? 0) + 1;
    let more = message.text.length;
    const room = LONGEST_BODY - (this.held.get(request) ?? 0);
    while (messages.length > MOST_MESSAGES || (more > room && messages.length > 1))
      more -= messages.shift()?.text.length ?? 0;
    this.hold(request, more);
  }

  clear(): void {
    this.remove(this.all.length);
    this.dropped = { requests: 0, bodies: 0 };
    this.version++;
  }

  /** The two clocks drift apart while a device sleeps, so they are compared again each second. */
  private dateOf(at: number): number {
    if (at > this.clocks.now + 1000) this.clocks = { now: realNow(), date: realDate() };
    return this.clocks.date + at - this.clocks.now;
  }

  private hold(request: Recorded, more: number): void {
    this.version++;
    if (request.key <= this.goneKey || !more) return;
    this.held.set(request, (this.held.get(request) ?? 0) + more);
    this.total += more;
    if (this.total <= ALL_BODIES) return;
    for (const old of this.held.keys()) {
      if (this.total <= ALL_BODIES) break;
      this.release(old);
      this.dropped.bodies++;
      for (const side of ['request', 'reply'] as const) if (lengthOf(old[side])) old[side] = DROPPED;
      old.messages &&= [];
    }
  }

  private release(request: Recorded): void {
    this.total -= this.held.get(request) ?? 0;
    this.held.delete(request);
  }

  private remove(count: number): number {
    for (const old of this.all.splice(0, count)) {
      this.release(old);
      this.goneKey = old.key;
    }
    return count;
  }
}

let found: RequestLog | undefined;

export const requestLog = (): RequestLog => (found ??= pageWide('requests.v1', () => new RequestLog()));
