import { literalPaths } from '../transform/literal-paths.js';
import { AppFiles, SCRIPT_FILE } from './app-files.js';
import { FileCache } from '../file-cache.js';

const paths = new FileCache(literalPaths);

/** Every path that the app's source declares in so many words. */
export const writtenPaths = (root: string): Set<string> =>
  new Set(new AppFiles(root, {}).own(SCRIPT_FILE).flatMap((file) => paths.get(file) ?? []));
