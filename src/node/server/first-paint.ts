// A page is painted before any of its modules run. So a browser that has edits of styles gets a script in its HTML.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { findCookie } from '../../link/server/cookies.js';
import { REPLAY_KEY, replayCookie, replayEdits } from '../../tools/styles/replay.js';
import { onHeaders } from './values/before-headers.js';

const PROLOGUE =
  /^(?:\xef\xbb\xbf|\s|<!--[^]*?-->|<!doctype[^>]*>|<(?:html|head)(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>)*/i;
/** A browser looks for it in the first 1,024 bytes. */
const CHARSET = /^[^]{0,1024}?<meta\s[^>]*charset\s*=[^>]*>/i;
const OWN_POLICY = /http-equiv\s*=\s*["']?content-security-policy/i;

/** The attributes that let an inline script run under a response's policy. Nothing, if none would. */
function attributesUnder(response: ServerResponse): string | undefined {
  const policies = ['', '-report-only'].flatMap((end) =>
    String(response.getHeader(`content-security-policy${end}`) ?? '').split(','),
  );
  let nonce: string | undefined;
  for (const policy of policies) {
    const [sources] = ['script-src-elem', 'script-src', 'default-src'].flatMap(
      (name) => new RegExp(`(?:^|;)\\s*${name}(?=[\\s;]|$)[^;]*`).exec(policy) ?? [],
    );
    if (!sources) continue;
    const own = /'nonce-([\w+/=-]+)'/.exec(sources)?.[1];
    if (!own && (!sources.includes("'unsafe-inline'") || /'sha\d|'strict-dynamic'/.test(sources)))
      return undefined;
    nonce ??= own;
  }
  return nonce ? ` nonce="${nonce}"` : '';
}

/** Where the script goes in the next piece of a page: `later`, or `never` where it might do harm. */
function placeIn(text: string): number | 'later' | 'never' {
  const start = PROLOGUE.exec(text)?.[0].length ?? 0;
  if (start === text.length) return 'later';
  if (!/^<(?!html|head\b)[a-z/][^]*>/i.test(text.slice(start))) return 'never';
  const upToCharset = CHARSET.exec(text)?.[0] ?? '';
  if (upToCharset.length <= start) return start;
  const isOpen = (opening: string, closing: string): boolean =>
    upToCharset.toLowerCase().lastIndexOf(opening) > upToCharset.toLowerCase().lastIndexOf(closing);
  if (isOpen('<!--', '-->') || isOpen('<script', '</script')) return start;
  return OWN_POLICY.test(upToCharset) ? 'never' : upToCharset.length;
}

/**
 * Has a page show the browser's edits of styles from its first paint. The script takes itself out of the document at
 * once, so a framework hydrates the HTML that it sent. Any other request, and any other browser's, is left alone.
 */
export function replayInPage(app: string, request: IncomingMessage, response: ServerResponse): void {
  const { headers } = request;
  const isPage = headers['sec-fetch-dest']
    ? /^(document|iframe)$/.test(String(headers['sec-fetch-dest']))
    : 'upgrade-insecure-requests' in headers;
  if (!isPage || request.method === 'HEAD' || !findCookie(headers.cookie ?? '', replayCookie(app))) return;
  // Neither a compressed page nor a cached one could be added to.
  for (const name of ['accept-encoding', 'if-none-match', 'if-modified-since'])
    Reflect.deleteProperty(headers, name);

  let script: string | false | undefined;
  const decide = (): void => {
    if (script !== undefined) return;
    const isPlainHtml =
      /^text\/html/i.test(String(response.getHeader('content-type'))) &&
      !response.hasHeader('content-encoding');
    const attributes = isPlainHtml && !response.headersSent ? attributesUnder(response) : undefined;
    const data = [app, REPLAY_KEY].map((text) =>
      JSON.stringify(text).replace(
        /[^ -;=-~]/g,
        (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
    );
    script =
      attributes !== undefined && `<script${attributes}>(${String(replayEdits)})(${data.join()})</script>`;
    if (script) for (const name of ['content-length', 'etag', 'last-modified']) response.removeHeader(name);
  };
  const added = (chunk: unknown, encoding: unknown): unknown => {
    decide();
    if (!script || !(typeof chunk === 'string' || chunk instanceof Uint8Array)) return chunk;
    const bytes =
      typeof chunk === 'string'
        ? Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
        : Buffer.from(chunk);
    const [at, ours] = [placeIn(bytes.toString('latin1')), Buffer.from(script)];
    if (at !== 'later') script = false;
    return typeof at === 'number' ? Buffer.concat([bytes.subarray(0, at), ours, bytes.subarray(at)]) : chunk;
  };
  onHeaders(response, decide);
  for (const method of ['write', 'end'] as const) {
    const send = response[method].bind(response) as (...args: unknown[]) => never;
    response[method] = (chunk?: unknown, ...rest: unknown[]) => send(added(chunk, rest[0]), ...rest);
  }
}
