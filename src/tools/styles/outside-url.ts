import { attempt, quote } from '../../base/errors.js';

const ESCAPE = /\\([\da-f]{1,6})(?:\r\n|\s)?|\\(\r\n|[^])/gi;
const NAME = String.raw`(?:\\[\da-f]{1,6}(?:\r\n|\s)?|\\[^]|[\w-])+`;
const STRING = String.raw`"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?`;
const TOKEN = String.raw`/\*[^]*?(?:\*/|$)|(${STRING})|(${NAME})(\()?|[()]`;
/** These take a string as an address. */
const LOADS = /^(url|src|image|(-webkit-)?image-set)$/;
const SUBSTITUTES = /^(var|attr|env|if|inherit|--.*)$/;
const PICTURE = /^data:image\/(png|jpeg|gif|webp|avif)[;,]/i;
const FETCHES = /^(https?|ftp|wss?|file|blob|data|javascript):$/;

export const unescapeCss = (text: string): string =>
  text.replace(ESCAPE, (_all, code: string | undefined, character: string) =>
    code
      ? (attempt(() => String.fromCodePoint(parseInt(code, 16))) ?? '\ufffd')
      : character.replace(/[\n\r\f]/g, ''),
  );

/** @param isSure Whether it is used as an address. If not, text such as `Note: x` is none. */
function isOutside(address: string, isSure: boolean): boolean {
  if (PICTURE.test(address)) return false;
  // `https:host` is relative in a sheet that came over HTTPS, and absolute in any other.
  return ['http://own.invalid', 'https://own.invalid'].some((base) => {
    const url = attempt(() => new URL(address, base));
    if (!url) return isSure;
    const isOwn = url.origin === base || (url.origin === location.origin && url.protocol !== 'blob:');
    return !isOwn && (isSure || FETCHES.test(url.protocol));
  });
}

/** The addresses in a value, and `undefined` for each that is only known once a variable is put in. */
function* addressesIn(value: string, isVariable: boolean): Generator<[string | undefined, boolean]> {
  const tokens = new RegExp(TOKEN, 'gi');
  const open: string[] = [];
  for (let found; (found = tokens.exec(value));) {
    const [token, text, written = '', bracket] = found;
    const name = unescapeCss(written).toLowerCase();
    const isLoaded = open.some((outer) => LOADS.test(outer));
    if (token === ')') open.pop();
    else if (text && (isLoaded || isVariable))
      yield [unescapeCss(text.replace(/^["']|["']$/g, '')), isLoaded];
    else if (bracket || token === '(') {
      open.push(name);
      if (isLoaded && SUBSTITUTES.test(name)) yield [undefined, true];
      const bare = name === 'url' && /^(?!\s*["'])(?:\\[^]|[^)\\])*/.exec(value.slice(tokens.lastIndex));
      if (!bare) continue;
      tokens.lastIndex += bare[0].length;
      yield [unescapeCss(bare[0].trim()), true];
    }
  }
}

/**
 * Why a value could make the page load something from another site, if it could. Any string in a variable counts,
 * since the page may use that variable in `image-set()`.
 * @param original What the page itself has there. Its addresses may stay.
 */
export function outsideUrl(property: string, value: string, original = ''): string | undefined {
  const isVariable = property.startsWith('--');
  const own = [...addressesIn(original, isVariable)].map(([address]) => address);
  for (const [address, isSure] of addressesIn(value, isVariable)) {
    if (address === undefined) return 'an address cannot come from a variable';
    if (isOutside(address, isSure) && !own.includes(address))
      return `${quote(address)} is an address outside this site`;
  }
  return undefined;
}
