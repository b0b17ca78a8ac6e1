import { quote } from '../../base/errors.js';
import { withoutFiles } from '../files/file-name.js';
import type { TweakValue, TweakValues } from '../types.js';
import { decodeText, tidyText } from './decode-text.js';
import { problemWith } from './link.js';
import { FILE_VERSION, readJson } from './read-json.js';
import { isSwiftTweaks, readSwiftTweaks } from './read-swift-tweaks.js';
import { atLine, ShareError } from './share-error.js';

const MOST_BYTES = 5 * 1024 * 1024;

/** Throws if a file is too large to be worth reading. */
export function assertFileSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new ShareError('This is over 5 MB, which is too large for a set of tweaks.');
}

/**
 * Values as versioned JSON, one to a line and sorted by path, so that it diffs well. A picked file is left out.
 * @example await writeFile('softer.tweaks.json', writeTweakFile(tweakStore.changes()));
 */
export function writeTweakFile(values: Readonly<TweakValues>): string {
  const problem = problemWith(values);
  if (problem) throw new TypeError(`writeTweakFile: ${problem}`);
  const sorted = Object.fromEntries(
    Object.entries(withoutFiles(values)).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  return `${JSON.stringify({ tweaklens: FILE_VERSION, values: sorted }, null, 2)}\n`;
}

/**
 * The values in one of our files, in a bare `{ "path": value }` object, or in the text that SwiftTweaks exports.
 * Throws an error named `TweaklensError`, with the cause and the line.
 * @example tweakStore.apply(readTweakFile(await file.arrayBuffer()));
 */
export function readTweakFile(content: string | ArrayBuffer | ArrayBufferView): TweakValues {
  const isText = typeof content === 'string';
  if (!isText && typeof content?.byteLength !== 'number')
    throw new TypeError(`readTweakFile: ${quote(content)} is not text or bytes`);
  assertFileSize(isText ? content.length : content.byteLength);
  const text = tidyText(isText ? content : decodeText(toBytes(content)));
  if (!text.trim()) throw new ShareError('This is empty.');

  const values = new Map<string, TweakValue>();
  for (const [path, value, line] of isSwiftTweaks(text) ? readSwiftTweaks(text) : readJson(text)) {
    if (values.has(path) && values.get(path) !== value)
      throw atLine(line(), `${quote(path)} is given twice, with two values`);
    values.set(path, value);
  }
  return Object.fromEntries(values);
}

function toBytes(content: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
    : new Uint8Array(content);
}
