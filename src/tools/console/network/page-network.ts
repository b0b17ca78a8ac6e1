import { framesOf } from '../../../page/log/format.js';
import { type Exchange, hasFailed, type Summary } from './exchange.js';
import { hideCredentials, hideText } from './hidden.js';
import { hooks } from './hook.js';
import { isRecording } from './is-recording.js';
import type { Listing, NetworkSource } from './network-source.js';
import { type Recorded, requestLog } from './request-log.js';

/** These keep an answer to Remote within the size of a message. */
const [CHARACTERS_AT_ONCE, LONGEST_URL_LISTED] = [500_000, 200];

function summaryOf({
  key,
  kind,
  method,
  url,
  start,
  wait,
  duration,
  status,
  error,
  size,
  rule,
  count,
}: Recorded): Summary {
  return {
    key,
    kind,
    method,
    url,
    start,
    wait,
    duration,
    status,
    error,
    size: Number.isFinite(size) ? size : undefined,
    rule,
    count,
  };
}

function describe(recorded: Recorded): Exchange {
  const { statusText, redirectedTo, request, reply, site } = recorded;
  return {
    ...summaryOf(recorded),
    statusText,
    redirectedTo,
    request,
    reply,
    requestHeaders: [...(recorded.requestHeaders ?? [])],
    replyHeaders: [...(recorded.replyHeaders ?? [])],
    messages: recorded.messages?.slice(),
    frames: framesOf({ site, category: 'network', args: [] }),
  };
}

/** The requests that this page has recorded. */
export class PageNetwork implements NetworkSource {
  private readonly hiddenUrls = new WeakMap<Recorded, string>();

  /** @param options With `hidesCredentials`, lists leave them out of addresses, as they must for another device. */
  constructor(private readonly options = { hidesCredentials: false }) {}

  async list({
    query,
    kinds,
    onlyFailed,
    most,
    seen,
  }: Parameters<NetworkSource['list']>[0]): Promise<Listing> {
    await hooks().want?.();
    requestLog().catchUp();
    const { all, dropped, version } = requestLog();
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = (request: Recorded): boolean => {
      if ((onlyFailed && !hasFailed(request)) || (kinds.length && !kinds.includes(request.kind)))
        return false;
      const text = words.length
        ? `${request.method} ${this.urlOf(request)} ${request.status ?? ''}`.toLowerCase()
        : '';
      return words.every((word) => text.includes(word));
    };
    const found = all.filter(matches);
    const shown = (request: Recorded): Summary =>
      this.options.hidesCredentials ? { ...summaryOf(request), url: this.urlOf(request) } : request;
    return {
      version,
      rows: seen === version ? undefined : found.slice(-most).map(shown),
      matching: found.length,
      total: all.length,
      dropped: { ...dropped },
      isRecording: isRecording(),
      origin: location.origin,
    };
  }

  async read({
    keys,
    withCredentials,
  }: Parameters<NetworkSource['read']>[0]): ReturnType<NetworkSource['read']> {
    requestLog().catchUp();
    const { all } = requestLog();
    const exchanges: Exchange[] = [];
    let [taken, size] = [0, 0];
    for (const key of keys) {
      if (size > CHARACTERS_AT_ONCE) break;
      taken++;
      const recorded = all[key - (all[0]?.key ?? 0)];
      if (!recorded) continue;
      const exchange = withCredentials
        ? describe(recorded)
        : hideCredentials(describe(recorded), recorded.passwords);
      if (keys.length > 1) size += JSON.stringify(exchange).length;
      exchanges.push(exchange);
    }
    return { exchanges, taken };
  }

  async clear(): Promise<void> {
    requestLog().clear();
  }

  private urlOf(request: Recorded): string {
    if (!this.options.hidesCredentials) return request.url;
    const url =
      this.hiddenUrls.get(request) ?? hideText(request.url, request.passwords).slice(0, LONGEST_URL_LISTED);
    this.hiddenUrls.set(request, url);
    return url;
  }
}
