import { attempt } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { byteLength, keepBytes, keepSent, withType } from './bodies.js';
import type { Pair } from './exchange.js';
import { bodyOfAnswer } from './fetches.js';
import type { Call, Recorder } from './hook.js';
import { listedUrl } from './left-out.js';
import type { LiveRules, Ruling } from './live-rules.js';
import { playAnswer, playFailure, tell, uncover } from './played-xhr.js';
import { type Recorded, requestLog } from './request-log.js';
import { timeFromBrowser } from './resources.js';

const FAILURES: Record<string, string> = { error: 'Failed', abort: 'Aborted', timeout: 'Timed out' };

/** One use of an XHR, from `open` on. */
interface Use {
  method: string;
  url: URL | undefined;
  isSync: boolean;
  /** That of `open`, since a library may send it later, from a callback of its own. */
  site: Error;
  headers: Headers;
  request?: Recorded;
  /** Set while a rule holds it back. */
  timer?: ReturnType<typeof setTimeout> | undefined;
  isPlayed?: boolean;
  isOver?: boolean;
  /** Stops our listeners. */
  life?: AbortController;
}

function headersOf(xhr: XMLHttpRequest): Pair[] {
  return [...xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm)].map(
    ([, name = '', value = '']) => [name, value],
  );
}

/** Takes down the outcome, once the XHR is done. */
function finish(xhr: XMLHttpRequest, use: Use): void {
  const { request } = use;
  if (!request || use.isOver) return;
  use.isOver = true;
  const { status, statusText, responseURL, responseType } = xhr;
  if (xhr.readyState < 4 || !status)
    return requestLog().end(request, { error: xhr.readyState < 4 ? 'Aborted' : 'Failed' });
  const redirectedTo = responseURL && responseURL !== request.url ? responseURL : undefined;
  requestLog().update(request, { status, statusText, redirectedTo, replyHeaders: headersOf(xhr) });
  const body: unknown = xhr.response;
  if (body instanceof Blob || body instanceof ArrayBuffer) {
    keepBytes(request, 'reply', body);
    return requestLog().end(request, { size: body instanceof Blob ? body.size : body.byteLength });
  }
  const text =
    responseType === 'json'
      ? JSON.stringify(body)
      : body instanceof Document
        ? new XMLSerializer().serializeToString(body)
        : ((body as string | null) ?? '');
  requestLog().keepBody(request, 'reply', { text });
  requestLog().end(request, { size: byteLength(text) });
}

function follow(xhr: XMLHttpRequest, use: Use, request: Recorded): void {
  // Capturing comes first at the target, so the reply is read before the app can change it.
  const options = { capture: true, signal: (use.life = new AbortController()).signal };
  const progress = (): void => {
    if (xhr.readyState > 1) request.wait ??= realNow() - request.at;
    if (xhr.readyState === 4) attempt(() => finish(xhr, use));
  };
  xhr.addEventListener('readystatechange', progress, options);
  for (const [type, error] of Object.entries(FAILURES))
    xhr.addEventListener(type, () => requestLog().update(request, { error }), options);
}

function obey(xhr: XMLHttpRequest, use: Use, ruling: Ruling, run: Call['run']): unknown {
  const play = (): void => {
    use.timer = undefined;
    use.isPlayed = true;
    if (ruling.verb !== 'answer') return playFailure(xhr, ruling.verb === 'delay' ? 'timeout' : 'error');
    playAnswer(xhr, { ...ruling, body: bodyOfAnswer(ruling, use.method) ?? '' }, use.request?.url ?? '');
  };
  if (use.isSync) {
    if (ruling.verb === 'delay') return run();
    play();
    if (ruling.verb === 'fail') throw new DOMException('Failed to load', 'NetworkError');
    return undefined;
  }
  if (ruling.verb !== 'delay') {
    use.timer = setTimeout(play);
    return tell(xhr, 'loadstart');
  }
  const isTooLate = xhr.timeout > 0 && xhr.timeout <= ruling.ms;
  use.timer = isTooLate
    ? setTimeout(play, xhr.timeout)
    : setTimeout(() => ((use.timer = undefined), run()), ruling.ms);
  return undefined;
}

export function recordXhrs(rules: LiveRules): Recorder {
  const uses = new WeakMap<XMLHttpRequest, Use>();

  const open = (xhr: XMLHttpRequest, { args, site, past, run }: Call, last: Use | undefined): unknown => {
    if (last?.request) {
      // One that was used again before the recorder came shows only its newest reply.
      if (past && !last.isOver)
        requestLog().update(last.request, {
          duration: 0,
          reply: { note: 'This came before recording began.' },
        });
      else attempt(() => finish(xhr, last));
      last.life?.abort();
      clearTimeout(last.timer);
      if (last.isPlayed) uncover(xhr);
    }
    const url = listedUrl(args[1]);
    if (url) url.hash &&= '';
    const isSync = args.length > 2 && !args[2];
    // A listener of the app may send it from within `open`.
    uses.set(xhr, { method: String(args[0]).toUpperCase(), url, site, isSync, headers: new Headers() });
    return run();
  };

  const send = (xhr: XMLHttpRequest, { args, at, past, run }: Call, use: Use, url: URL): unknown => {
    const { method, site } = use;
    const ruling = past ? undefined : rules.for(method, url);
    const request = (use.request = requestLog().add({
      kind: 'xhr',
      method,
      url: url.href,
      at,
      site,
      rule: ruling?.mark,
    }));
    const type = /^(GET|HEAD)$/.test(method) ? undefined : attempt(() => keepSent(request, args[0]));
    request.requestHeaders = withType(use.headers, type);
    follow(xhr, use, request);
    if (past) {
      // After the rest of the backlog, which may open it again.
      queueMicrotask(() => {
        if (uses.get(xhr) !== use || xhr.readyState % 4) return;
        attempt(() => finish(xhr, use));
        timeFromBrowser(request);
      });
    }
    try {
      return ruling ? obey(xhr, use, ruling, run) : run();
    } finally {
      if (use.isSync && !past) requestLog().end(request, xhr.status ? {} : { error: 'Failed' });
    }
  };

  const cancel = (xhr: XMLHttpRequest, use: Use): void => {
    clearTimeout(use.timer);
    Object.assign(use, { timer: undefined, isPlayed: true });
    playFailure(xhr, 'abort');
  };

  return (call) => {
    const xhr = call.self as XMLHttpRequest;
    const use = uses.get(xhr);
    if (call.name === 'open') return open(xhr, call, use);
    if (call.name === 'send' && use?.url && !use.request) return send(xhr, call, use, use.url);
    if (call.name === 'abort' && use?.timer) return cancel(xhr, use);
    const result = call.run();
    if (call.name === 'setRequestHeader') attempt(() => use?.headers.append(...(call.args as Pair)));
    return result;
  };
}
