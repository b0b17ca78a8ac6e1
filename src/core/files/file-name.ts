// A picked file lives in IndexedDB. Its edit is a name: `tweaklens-file:<id>/<what the file was called>`.
import type { TweakValues } from '../types.js';

export const FILE_PREFIX = 'tweaklens-file:';

export const isFileName = (value: unknown): value is string =>
  typeof value === 'string' && value.startsWith(FILE_PREFIX);

/** The paths whose values are files, which exist in one browser only. */
export const pathsWithFiles = (values: Readonly<TweakValues>): string[] =>
  Object.keys(values).filter((path) => isFileName(values[path]));

export const withoutFiles = (values: Readonly<TweakValues>): TweakValues =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !isFileName(value)));

/** A sentence to follow "Link copied." and the like, if there are such. */
export function filesLeftOut(values: Readonly<TweakValues>): string | undefined {
  const paths = pathsWithFiles(values).join(', ');
  return paths ? `The picked file of ${paths} is left out: it is in this browser only.` : undefined;
}
