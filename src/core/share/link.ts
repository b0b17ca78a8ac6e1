import { quote } from '../../base/errors.js';
import { findPageWide } from '../../base/page-wide.js';
import { isRecord } from '../../base/same-data.js';
import { withoutFiles } from '../files/file-name.js';
import { isTweakValue } from '../kinds/kind.js';
import type { Store } from '../store.js';
import type { TweakValue, TweakValues } from '../types.js';
import { PACKED, splitLink, TYPED } from './link-parameters.js';
import { INCOMPLETE, pack, unpack } from './pack.js';
import { ShareError } from './share-error.js';

const VERSION = 1;

/**
 * Makes a link that carries `values`. The URL's own query and fragment stay; an older link in it is replaced.
 * A picked file is left out. Rejects if the values are over 1 MB.
 * @param url Default: the page's address.
 * @example await navigator.clipboard.writeText(await createLink(tweakStore.changes()));
 */
export async function createLink(values: Readonly<TweakValues>, url?: string | URL): Promise<string> {
  return writeLink(values, url);
}

/** `createLink` without the wait, for a copy or a share that has to happen within a click. */
export function writeLink(values: Readonly<TweakValues>, url?: string | URL): string {
  const { rest } = splitLink(toUrl('createLink', url));
  const problem = problemWith(values);
  if (problem) throw new TypeError(`createLink: ${problem}`);
  rest.search = `${rest.search ? `${rest.search}&` : '?'}${PACKED}=${VERSION}.${pack(JSON.stringify(withoutFiles(values)))}`;
  return rest.href;
}

/**
 * The values in a made or typed link, or `null` if the URL has none. Rejects, with the cause, if it is damaged.
 * @param url Default: the page's address.
 * @example await readLink('https://shop.test/?tl.Card/Radius=20'); // { 'Card/Radius': 20 }
 */
export async function readLink(url?: string | URL): Promise<TweakValues | null> {
  return readValues(url, false);
}

/** @param mayWait Whether values are about to be applied, and may then wait for a tweak that is not declared yet. */
export async function readValues(
  url: string | URL | undefined,
  mayWait: boolean,
): Promise<TweakValues | null> {
  const { parameters } = splitLink(toUrl('readLink', url));
  if (!parameters.length) return null;
  const packed = parameters.findLast(([name]) => name === PACKED);
  const typed = parameters
    .filter(([name]) => name !== PACKED)
    .map(
      ([name, text]) =>
        [name.slice(TYPED.length), readTyped(name.slice(TYPED.length), text, mayWait)] as const,
    );
  return { ...(packed && (await readPacked(packed[1]))), ...Object.fromEntries(typed) };
}

async function readPacked(text: string): Promise<TweakValues> {
  // What follows the data is punctuation that a chat app took for part of the link.
  const [, version, data = ''] = /^(\d+)\.([\w-]*)/.exec(text) ?? [];
  if (Number(version) > VERSION) {
    throw new ShareError(
      `This link is from a newer Tweaklens (link version ${version}). Update Tweaklens to open it.`,
    );
  }
  if (Number(version) !== VERSION) throw new ShareError(INCOMPLETE);
  const json = await unpack(data);
  let values: unknown;
  try {
    values = JSON.parse(json);
  } catch (cause) {
    throw new ShareError(INCOMPLETE, { cause });
  }
  const problem = problemWith(values);
  if (problem) throw new ShareError(`This link is damaged: ${problem}.`);
  return values as TweakValues;
}

/** Only what reads back as the same text becomes a number or a boolean, so a String tweak still gets "007". */
function readTyped(path: string, text: string, mayWait: boolean): TweakValue {
  // To a color, the text 112233 is #112233, and the number is another.
  const cell = findPageWide<Store>('store.v1')?.cells.get(path);
  if (cell ? typeof cell.declaration.default === 'string' : mayWait && /^\d{6}$/.test(text)) return text;
  if (text === 'true' || text === 'false') return text === 'true';
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

export function problemWith(values: unknown): string | undefined {
  if (!isRecord(values) || Array.isArray(values)) return `${quote(values)} is not a set of values`;
  const bad = Object.entries(values).find(([, value]) => !isTweakValue(value));
  return bad && `${quote(bad[0])} is ${quote(bad[1])}, not text, a number, true or false`;
}

function toUrl(caller: string, url: string | URL | undefined): URL {
  const page = typeof location === 'undefined' ? undefined : location.href;
  try {
    return new URL(url ?? page ?? '', page);
  } catch (cause) {
    throw new TypeError(`${caller}: ${quote(url)} is not a full URL`, { cause });
  }
}
