// What the page loaded by itself, as the browser's resource timing tells of it.
import type { Kind } from './exchange.js';
import { isModuleOfBundle, listedUrl } from './left-out.js';
import { type Recorded, requestLog } from './request-log.js';

const HOOKED: Record<string, Kind> = { fetch: 'fetch', xmlhttprequest: 'xhr', beacon: 'beacon' };
const BY_ENDING: [Kind, RegExp][] = [
  ['script', /\.[mc]?[jt]sx?$/],
  ['style', /\.(s?css|sass|less)$/],
  ['font', /\.(woff2?|[ot]tf)$/],
  ['image', /\.(a?png|jpe?g|gif|webp|avif|svg|ico)$/],
];

function kindOf({ initiatorType }: PerformanceResourceTiming, { pathname }: URL): Kind {
  if (initiatorType === 'script') return 'script';
  if (/^im(g|age)$/.test(initiatorType)) return 'image';
  return BY_ENDING.find(([, ending]) => ending.test(pathname))?.[0] ?? 'other';
}

const timesOf = ({ duration, responseStart, startTime }: PerformanceResourceTiming) => ({
  duration,
  wait: responseStart ? responseStart - startTime : duration,
});

/** For a request that ended before the recorder was here. */
export function timeFromBrowser(request: Recorded): void {
  const entry = performance
    .getEntriesByName(request.url)
    .find(({ startTime }) => startTime >= request.at - 1);
  if (entry) requestLog().update(request, timesOf(entry as PerformanceResourceTiming));
}

/** @param since From when on the hooks have seen the requests of scripts. */
export function recordResources(since: number, signal: AbortSignal): void {
  const log = requestLog();
  const take = (entry: PerformanceResourceTiming): void => {
    const hooked = HOOKED[entry.initiatorType];
    if ((hooked && entry.startTime >= since - 1) || log.timed.has(entry)) return;
    log.timed.add(entry);
    const url = listedUrl(entry.name);
    if (!url) return;
    const [kind, status] = [hooked ?? kindOf(entry, url), entry.responseStatus || undefined];
    if (kind === 'script' && (status ?? 0) < 400 && isModuleOfBundle(url)) return;
    if (kind === 'other' && log.all.some((known) => known.kind === 'eventsource' && known.url === url.href))
      return;
    const reply = {
      note: 'The browser tells no headers or body of what it loaded by itself, or before the overlay was mounted.',
    };
    const size = entry.decodedBodySize || undefined;
    log.add({
      kind,
      method: kind === 'beacon' ? 'POST' : 'GET',
      url: url.href,
      at: entry.startTime,
      status,
      size,
      reply,
      ...timesOf(entry),
    });
  };
  const takeAll = (entries: PerformanceEntryList): void =>
    (entries as PerformanceResourceTiming[]).forEach(take);
  takeAll(performance.getEntriesByType('resource'));
  const observer = new PerformanceObserver((list) => takeAll(list.getEntries()));
  observer.observe({ type: 'resource' });
  signal.addEventListener('abort', () => observer.disconnect());
}
