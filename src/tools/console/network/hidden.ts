// Takes credentials out of what is copied, exported or sent to Remote. It works on text, so a body that was cut is no exception.
import { attempt } from '../../../base/errors.js';
import { namesCredential } from '../credentials.js';
import type { Body, Exchange, Pair } from './exchange.js';

export const HIDDEN = 'HIDDEN';
/** A shorter one would be found in ordinary words. */
const SHORTEST_PASSWORD = 4;

const WEB_TOKEN = /\beyJ[\w-]{8,}\.[\w-]+\.[\w-]*/g;
const BEARER = /\b(Bearer )[\w.~+/=-]{8,}/g;
const USER_IN_URL = /(?<=:\/\/)[^\s/?#@"]{1,500}@/g;
const PAIR = /(?<=^|[?&#])([^\s=&?#"]{1,200})=([^&#]*)/g;
const PAIR_IN_TEXT = /(?<=[?&#])([^\s=&?#"]{1,200})=([^\s&#"'<\\]*)/g;
const PART = /(; name="([^"\r\n]{1,200})"\r\n\r\n).*?(?=\r\n--|$)/gs;
const TAG = /<([\w:.-]{1,80})>[^<]+/g;
/** A string, which may have been cut, with the colon that makes it a key; a number; or punctuation. */
const JSON_TOKEN = /"([^"\\]*(?:\\.?[^"\\]*)*)("\s*:|"|$)|-?\d[\d.e+-]*|[{}[\],]/gis;

const isSecret = (name: string): boolean =>
  namesCredential(name) || /(^|[^a-z])(pass|pw|pin|otp|cv[cv])($|[^a-z])/i.test(name);

/** Short names that are credentials in a URL, but ordinary words in data. */
const isSecretInUrl = (name: string): boolean => isSecret(name) || /^(key|sig|code)$/i.test(name);

const decoded = (text: string): string => attempt(() => decodeURIComponent(text)) ?? text;

function hidePairs(text: string, pattern: RegExp): string {
  return text.replace(pattern, (pair, name: string, value: string) => {
    if (isSecretInUrl(decoded(name))) return `${name}=${HIDDEN}`;
    // Such as the variables of a GraphQL query, or an address to come back to.
    const inner = decoded(value);
    const hidden = inner === value && !inner.includes('"') ? inner : hideInText(inner);
    return hidden === inner ? pair : `${name}=${encodeURIComponent(hidden)}`;
  });
}

/** Hides all that stands under a key that names a credential, and leaves the layout as it is. */
function hideInJson(text: string): string {
  let depth = 0;
  /** The depth of the key whose value is being hidden. */
  let under: number | undefined;
  return text.replace(JSON_TOKEN, (token, content: string | undefined, end: string | undefined) => {
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']' || token === ',') {
      if (depth === under) under = undefined;
      if (token !== ',') depth--;
    } else if (end?.endsWith(':')) {
      if (under === undefined && isSecret(content ?? '')) under = depth;
    } else if (under !== undefined) return `"${HIDDEN}"`;
    else if (content?.includes('\\"')) {
      const inner = attempt(() => JSON.parse(`"${content}"`) as string) ?? content.replaceAll('\\"', '"');
      const hidden = hideInJson(inner);
      if (hidden !== inner) return JSON.stringify(hidden);
    }
    return token;
  });
}

function hideInText(text: string): string {
  const isForm = /^[^\s=&{["<]+=\S*$/.test(text);
  return hideInJson(hidePairs(text, isForm ? PAIR : PAIR_IN_TEXT))
    .replace(PART, (part, head: string, name: string) => (isSecret(name) ? head + HIDDEN : part))
    .replace(TAG, (tag, name: string) => (isSecret(name) ? `<${name}>${HIDDEN}` : tag))
    .replace(USER_IN_URL, `${HIDDEN}@`)
    .replace(BEARER, `$1${HIDDEN}`)
    .replace(WEB_TOKEN, HIDDEN);
}

/** @param passwords What stood in password fields. They are hidden under whatever name they were sent. */
export function hideText(text: string, passwords: readonly string[] = []): string {
  const forms = passwords
    .filter(({ length }) => length >= SHORTEST_PASSWORD)
    .flatMap((password) => [
      JSON.stringify(password).slice(1, -1),
      String(new URLSearchParams({ '': password })).slice(1),
      attempt(() => encodeURIComponent(password)) ?? password,
      password,
    ]);
  return hideInText(forms.reduce((rest, form) => rest.replaceAll(form, HIDDEN), text));
}

export function hideCredentials(exchange: Exchange, passwords?: readonly string[]): Exchange {
  const text = (given: string): string => hideText(given, passwords);
  const named = (name: string, value: string): string => (isSecret(name) ? HIDDEN : text(value));
  const headers = (pairs: Pair[]): Pair[] =>
    pairs.map(([name, value]) => [name, /-key$/i.test(name) ? HIDDEN : named(name, value)]);
  const body = (given: Body | undefined): Body | undefined =>
    given && {
      ...given,
      text: given.text && text(given.text),
      fields: given.fields?.map((field) => ({ ...field, value: named(field.name, field.value) })),
    };
  return {
    ...exchange,
    url: text(exchange.url),
    redirectedTo: exchange.redirectedTo && text(exchange.redirectedTo),
    requestHeaders: headers(exchange.requestHeaders),
    replyHeaders: headers(exchange.replyHeaders),
    request: body(exchange.request),
    reply: body(exchange.reply),
    messages: exchange.messages?.map((message) => ({ ...message, text: text(message.text) })),
    // An inline script's frames hold the page's address.
    frames: exchange.frames.map((frame) =>
      frame.replace(/^(.*?)(:\d+:\d+\)?)$/, (_, where: string, line: string) => text(where) + line),
    ),
  };
}
