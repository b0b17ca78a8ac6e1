// HTTP Archive 1.2, which DevTools and proxies open. Names that start with `_` are those that Chrome adds.
import { byteLength } from './bodies.js';
import { type Exchange, headerOf, type Pair, queryOf } from './exchange.js';

const UNKNOWN = -1;

const named = (pairs: Pair[]) => pairs.map(([name, value]) => ({ name, value }));

/** A browser leaves these characters as they are after the host, but they have no place in a URI. */
const asUri = (url: string): string =>
  url.replace(/(?<=[^:/])\/.*/, (rest) => rest.replace(/[[\]{}|\\^`]|%(?![\da-f]{2})/gi, encodeURIComponent));

function postDataOf({ request, requestHeaders }: Exchange): object | undefined {
  if (!request) return undefined;
  const params = request.fields?.map(({ name, value, isFile }) =>
    isFile ? { name, fileName: value } : { name, value },
  );
  const mimeType = headerOf(requestHeaders, 'content-type');
  return { mimeType, ...(params ? { params } : { text: request.text ?? '' }), comment: request.note };
}

function entryOf(exchange: Exchange): object {
  const { method, url, request, reply, replyHeaders, duration = 0, size } = exchange;
  const wait = Math.min(exchange.wait ?? duration, duration);
  const unseen = { httpVersion: '', cookies: [], headersSize: UNKNOWN };
  const sentSize = !request
    ? 0
    : request.text === undefined || request.note
      ? UNKNOWN
      : byteLength(request.text);
  return {
    startedDateTime: new Date(exchange.start).toISOString(),
    time: duration,
    request: {
      method,
      url: asUri(url),
      ...unseen,
      headers: named(exchange.requestHeaders),
      queryString: named(queryOf(url)),
      postData: postDataOf(exchange),
      bodySize: sentSize,
    },
    response: {
      status: exchange.status ?? 0,
      statusText: exchange.statusText ?? '',
      ...unseen,
      headers: named(replyHeaders),
      content: {
        size: size ?? 0,
        mimeType: headerOf(replyHeaders, 'content-type'),
        text: reply?.text,
        comment: reply?.note,
      },
      redirectURL: exchange.redirectedTo ?? '',
      bodySize: UNKNOWN,
      _error: exchange.error,
    },
    cache: {},
    timings: { send: 0, wait, receive: duration - wait },
    comment: exchange.rule,
    _resourceType:
      exchange.kind === 'style' ? 'stylesheet' : exchange.kind === 'beacon' ? 'ping' : exchange.kind,
    _webSocketMessages: exchange.messages?.map(({ isSent, time, text }) => ({
      type: isSent ? 'send' : 'receive',
      time: time / 1000,
      opcode: 1,
      data: text,
    })),
  };
}

export function asHar(exchanges: readonly Exchange[]): string {
  const entries = exchanges.toSorted((a, b) => a.start - b.start).map(entryOf);
  // The version is that of what we write, since a page does not know the package's.
  return JSON.stringify(
    { log: { version: '1.2', creator: { name: 'Tweaklens', version: '1' }, entries } },
    null,
    2,
  );
}
