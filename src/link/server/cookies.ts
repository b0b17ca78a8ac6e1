// How edits travel with a request: in cookies that hold a JSON list of [path, value] as base64url.
import { isTweakValue } from '../../core/kinds/kind.js';
import type { TweakValue } from '../../core/types.js';

/** `null` hides an edit of the lasting cookie. */
export type Pair = [path: string, value: TweakValue | null];

/** For both cookies together. A browser drops a cookie over 4,096 bytes, and Node refuses headers over 16 kB. */
export const MOST_BYTES = 3000;

/** All ports of a host share their cookies, so `project` is part of each name. */
export const cookieNames = (project: string) => ({
  /** The saved edits. */
  lasting: `tweaklens-v1-${project}-edits`,
  /** What must end with the page: a flag with `persist: false`, and a set that is being tried on. */
  brief: `tweaklens-v1-${project}-brief`,
  /** Tells one browser's requests from another's. The server sets it. */
  browser: `tweaklens-v1-${project}-browser`,
});

export function findCookie(header: string, name: string): string {
  const cookies = header.split(';').map((cookie) => cookie.trim());
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1) ?? '';
}

const bytesOf = (data: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(data));

/** The most that a pair adds to a cookie. */
export const sizeOf = (pair: Pair): number => Math.ceil(((bytesOf(pair).length + 2) * 4) / 3);

export function writePairs(pairs: Pair[]): string {
  const text = pairs.length ? btoa(String.fromCharCode(...bytesOf(pairs))) : '';
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Leaves out whatever is no path with a value. Never throws. */
export function readPairs(text: string): Pair[] {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const data: unknown = JSON.parse(
      new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))),
    );
    return Array.isArray(data) ? data.filter(isPair) : [];
  } catch {
    return [];
  }
}

const isPair = (data: unknown): data is Pair =>
  Array.isArray(data) && typeof data[0] === 'string' && (data[1] === null || isTweakValue(data[1]));

/** The edits that pairs come to. The last for a path wins. */
export function editsIn(pairs: Pair[]): Map<string, TweakValue> {
  return new Map([...new Map(pairs)].filter((pair): pair is [string, TweakValue] => pair[1] !== null));
}
