import { createHash } from 'node:crypto';
import { type IncomingMessage, maxHeaderSize } from 'node:http';
import { BroadcastChannel, receiveMessageOnPort } from 'node:worker_threads';
import { EVENTS } from '../../../link/protocol.js';
import { cookieNames, findCookie, MOST_BYTES } from '../../../link/server/cookies.js';
import type { Use, Visit, Visits } from '../../../link/server/visit.js';
import type { Host } from '../host.js';

const MOST_BROWSERS = 100;
const MOST_VISITS = 100;
/** Of a request's headers, this much is left for a long address and for cookies yet to be set. */
const MARGIN_BYTES = 4096;
/** The requests of one page load are told of together. */
const PAUSE_MS = 50;

/** What a request scope says, from whichever thread runs the app. A visit replaces an older one with its `key`. */
export type Report = { browser: string; key: string; visit: Visit } | { warning: string };

/** Names a project's cookies, and the channel for its reports. */
export const projectName = (root: string): string =>
  createHash('sha256').update(root).digest('hex').slice(0, 8);

export const openChannel = (project: string): BroadcastChannel =>
  new BroadcastChannel(`tweaklens.visits.v1.${project}`).unref();

/** Remembers what each browser's requests declared, and tells it to that browser alone. */
export class VisitLog {
  private readonly name: string;
  private readonly channel: BroadcastChannel;
  private readonly browsers = new Map<string, Map<string, { visit: Visit; heard: number }>>();
  private readonly warned = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    root: string,
    private readonly host: Pick<Host, 'socket' | 'warn'>,
  ) {
    this.name = projectName(root);
    this.channel = openChannel(this.name);
    this.channel.onmessage = (message) => this.take((message as { data: string }).data);
    // Listening has made it keep the process alive.
    this.channel.unref();
    host.socket.on(EVENTS.hello, (_data, peer) => this.browsers.size && peer.send(EVENTS.visited));
  }

  close(): void {
    this.channel.close();
  }

  /** @param after The `now` of the last answer. */
  answer(request: IncomingMessage, after: unknown, isPaired: boolean): Visits {
    // A report from this very moment must not miss a page that has just seen its response.
    for (let next; (next = receiveMessageOnPort(this.channel as never));) this.take(next.message as string);
    const { cookie = '' } = request.headers;
    const { browser, lasting, brief } = cookieNames(this.name);
    const known = [...(this.browsers.get(findCookie(cookie, browser))?.values() ?? [])];
    const visits = known
      .filter(({ heard }) => typeof after !== 'number' || heard >= after)
      .map(({ visit }) => (isPaired ? visit : { ...visit, uses: visit.uses.map(withoutProvided) }));
    const ours = findCookie(cookie, lasting).length + findCookie(cookie, brief).length;
    const free = maxHeaderSize - MARGIN_BYTES - (request.rawHeaders.join(': ').length - ours);
    return {
      name: this.name,
      room: Math.max(0, Math.min(MOST_BYTES, free)),
      now: Date.now(),
      visits,
      isPaired,
    };
  }

  private take(text: string): void {
    const report = JSON.parse(text) as Report;
    if ('warning' in report) {
      if (!this.warned.has(report.warning)) this.host.warn(`tweaklens: ${report.warning}`);
      this.warned.add(report.warning);
      return;
    }
    const { browser, key, visit } = report;
    const visits = this.browsers.get(browser) ?? new Map();
    if (visits.get(key)?.visit.began > visit.began) return;
    if (!visit.uses.length) return void visits.delete(key);
    setNewest(visits, key, { visit, heard: Date.now() }, MOST_VISITS);
    setNewest(this.browsers, browser, visits, MOST_BROWSERS);
    // Anyone may be on the socket, so this says no more than that there is something to ask for.
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      for (const peer of this.host.socket.clients) peer.send(EVENTS.visited);
    }, PAUSE_MS).unref();
  }
}

/** A provider's value may be a secret that the app reads and never shows. */
const withoutProvided = (use: Use): Use =>
  use.entry.shape === 'flag' ? { ...use, entry: { ...use.entry, provided: [] } } : use;

function setNewest<Value>(map: Map<string, Value>, key: string, value: Value, most: number): void {
  map.delete(key);
  map.set(key, value);
  for (const old of [...map.keys()].slice(0, -most)) map.delete(old);
}
