import { attempt } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { OWN } from '../../../page/network/own-request.js';
import type { Answer } from '../../../page/network/rules.js';
import { keepSent, notePasswords, readCopy, withType } from './bodies.js';
import type { Call, Recorder } from './hook.js';
import { listedUrl } from './left-out.js';
import type { LiveRules, Ruling } from './live-rules.js';
import { isOffline } from './offline.js';
import { keepClone, reasonOf, watchReplies } from './replies.js';
import { type Recorded, requestLog } from './request-log.js';
import { timeFromBrowser } from './resources.js';

type Args = [input: unknown, init?: (RequestInit & { [OWN]?: true }) | null];

export const bodyOfAnswer = ({ status, body }: Answer, method: string): string | null =>
  [204, 205, 304].includes(status) || method === 'HEAD' ? null : body;

/** `fetch` writes the standard methods in capitals. */
const methodOf = (given: unknown): string =>
  given === undefined
    ? 'GET'
    : String(given).replace(/^(get|post|put|delete|head|options)$/i, (name) => name.toUpperCase());

const withoutHash = ({ href }: URL): string => (href.includes('#') ? href.slice(0, href.indexOf('#')) : href);

function wait(ms: number, signal: AbortSignal | null | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => (clearTimeout(timer), reject(signal?.reason as Error));
    const timer = setTimeout(() => (signal?.removeEventListener('abort', abort), resolve()), ms);
    signal?.addEventListener('abort', abort);
  });
}

async function obey(ruling: Ruling, { args, run }: Call, { method, url }: Recorded): Promise<unknown> {
  const [input, init] = args as Args;
  await wait(ruling.verb === 'delay' ? ruling.ms : 0, init?.signal ?? (input as Partial<Request>).signal);
  if (ruling.verb === 'delay') return run();
  if (ruling.verb === 'fail') throw new TypeError('Failed to fetch');
  const reply = new Response(bodyOfAnswer(ruling, method), {
    status: ruling.status,
    headers: { 'content-type': ruling.type },
  });
  return Object.defineProperties(reply, { url: { value: url }, type: { value: 'basic' } });
}

/** Reads the options of a call, which throws where `fetch` is about to refuse them. */
function noteSent(request: Recorded, { args, past }: Call): void {
  const [input, init] = args as Args;
  const given = input instanceof Request ? input : undefined;
  const headers = init?.headers ?? given?.headers;
  const type = keepSent(request, init?.body);
  // An iterator can be read only once, and that is for `fetch`.
  if ((headers || type) && !(headers && 'next' in headers && Symbol.iterator in headers))
    request.requestHeaders = withType(new Headers(headers), type);
  if (request.url.includes('?')) notePasswords(request);
  if (!given || init?.body || /^(GET|HEAD)$/.test(request.method)) return;
  notePasswords(request);
  const copy = past ? past[0] : given.clone();
  // Firefox has no stream for a request's body.
  if (copy?.body) void readCopy(request, 'request', copy.body);
  else
    void copy?.blob().then(
      (blob) => blob.size && keepSent(request, blob),
      () => undefined,
    );
}

function noteReply(request: Recorded, reply: Response, cameAt: number): void {
  const { status, statusText, headers, redirected } = reply;
  const [wait, length] = [cameAt - request.at, headers.get('content-length')];
  requestLog().update(request, {
    status: status || undefined,
    statusText,
    replyHeaders: headers,
    redirectedTo: redirected ? reply.url : undefined,
    size: length ? Number(length) : undefined,
    wait,
    duration: wait,
  });
  if (!status) request.reply = { note: 'The browser hides this reply from the page.' };
}

export function recordFetches(rules: LiveRules, signal: AbortSignal): Recorder {
  const watch = watchReplies(signal);
  return (call) => {
    const { site, at, past } = call;
    const [input, init] = call.args as Args;
    if (init?.[OWN] || !call.args.length) return call.run();
    // Our notes are made while the request is on its way, unless a rule may hold it, or sending would use it up.
    const sent = typeof input === 'string' && rules.areNone ? [call.run()] : undefined;
    const run = (): unknown => (sent ? sent[0] : call.run());
    const given = input instanceof Request ? input : undefined;
    const url = listedUrl(given?.url ?? input);
    if (!url) return run();
    const method = methodOf(init?.method ?? given?.method);
    const ruling = past || sent ? undefined : rules.for(method, url);
    const request = requestLog().add({
      kind: 'fetch',
      method,
      url: withoutHash(url),
      at,
      site,
      rule: ruling?.mark,
    });
    attempt(() => noteSent(request, call));
    const result = (ruling ? obey(ruling, call, request) : run()) as Promise<Response> | undefined;
    if (typeof result?.then !== 'function') return result;
    // The app gets the promise that follows ours, so a failure that it ignores is still reported as unhandled.
    return result.then(
      (reply) => {
        attempt(() => {
          const cameAt = realNow();
          requestLog().later(() => noteReply(request, reply, cameAt));
          if (!past?.[2]) return watch(reply, request);
          timeFromBrowser(request);
          void keepClone(request, past[2]);
        });
        return reply;
      },
      (error: unknown) => {
        requestLog().end(request, { error: reasonOf(error) });
        if (!past) throw error;
      },
    );
  };
}

export function recordBeacon({ args, site, at, past, run }: Call): unknown {
  const url = args.length && listedUrl(args[0]);
  if (!url) return run();
  const isDropped = !past && isOffline();
  const isQueued = isDropped || run();
  const request = requestLog().add({ kind: 'beacon', method: 'POST', url: url.href, at, site, duration: 0 });
  if (isDropped || !isQueued)
    Object.assign(request, { error: 'Failed', rule: isDropped ? 'Offline' : undefined });
  attempt(() => (request.requestHeaders = withType(new Headers(), keepSent(request, args[1]))));
  request.reply = { note: 'The page gets no reply to a beacon.' };
  return isQueued;
}
