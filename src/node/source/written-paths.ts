import { literalPaths } from '../transform/literal-paths.js';
import { AppFiles, type Hints, SCRIPT_FILE } from './app-files.js';
import { FileCache } from '../file-cache.js';

const paths = new FileCache(literalPaths);

/** The files that seem to declare a path which is declared elsewhere too. Only those can hold a conflict. */
export function filesThatShareAPath(root: string, hints: Hints): string[] {
  // Libraries are most of what is served, and finding each one's real path would slow every hot update.
  const served = (): string[] =>
    [...(hints.served?.() ?? [])].filter((file) => !/node_modules/.test(file.replace(root, '')));
  const app = new AppFiles(root, { served });
  const declarers = new Map<string, string[]>();
  for (const file of hints.served ? app.served(SCRIPT_FILE) : app.own(SCRIPT_FILE))
    for (const path of paths.get(file) ?? []) declarers.set(path, [...(declarers.get(path) ?? []), file]);
  return [...new Set([...declarers.values()].filter(({ length }) => length > 1).flat())];
}

/** Every path that the app's source declares in so many words. */
export const writtenPaths = (root: string): Set<string> =>
  new Set(new AppFiles(root, {}).own(SCRIPT_FILE).flatMap((file) => paths.get(file) ?? []));
