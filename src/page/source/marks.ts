// The build plugin marks each element that the app wrote: `data-tl-source="src/Card.tsx:12:5:h2-1k3x9af"`.
import type { SourcePlace } from './source-place.js';

export const MARK = 'data-tl-source';

/** What is left means nothing in a selector's string, or in an attribute of any language. */
const escapeFile = (file: string): string =>
  file.replace(/[^\w./@()[\]+$~-]/gu, (sign) => (sign === "'" ? '%27' : encodeURIComponent(sign)));

/** What makes the marks of a file. `name` is a tag's lasting name within it. */
export function marksIn(file: string): (place: Omit<SourcePlace, 'file'>, name: string) => string {
  const escaped = escapeFile(file);
  return ({ line, column }, name) => `${escaped}:${line}:${column}:${name}`;
}

const partsOf = (element: Element): string[] =>
  /^([^:"\\\s]+):(\d+):(\d+):([\w-]+)$/.exec(element.getAttribute(MARK) ?? '') ?? [];

/** Where an element's own tag is written. Nothing for one that a library or a script made. */
export function placeOf(element: Element): SourcePlace | undefined {
  const [, file, line, column] = partsOf(element);
  try {
    return file ? { file: decodeURIComponent(file), line: Number(line), column: Number(column) } : undefined;
  } catch {
    // Not a mark of ours.
    return undefined;
  }
}

/** Finds every element that is written at a place. */
export const selectorOfPlace = (place: SourcePlace): string =>
  `[${MARK}^="${marksIn(place.file)(place, '')}"]`;

/**
 * A name for an element's tag, such as `src/Card.tsx:h2-1k3x9af`. It stays when lines move and when classes, styles or
 * text change, and is the same in every build of the source. It has no white space, quote or backslash.
 */
export function keyOf(element: Element): string | undefined {
  const [, file, , , name] = partsOf(element);
  return file && `${file}:${name}`;
}

/** Finds every element with a key. For text that is no key, it finds nothing. */
export function selectorOfKey(key: string): string {
  const [, file, name] = /^([^:"\\\s<]+):([\w-]+)$/.exec(key) ?? [];
  return file ? `[${MARK}^="${file}:"][${MARK}$=":${name}"]` : ':not(*)';
}
