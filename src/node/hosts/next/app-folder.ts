import { dirname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownFile, toPosix } from '../../own-files.js';

/**
 * The folder of the next.config file that is calling. Next.js does not tell a config where the app is, and under
 * `next dev apps/shop` that is not the working directory.
 */
export function appFolder(): string {
  const frame = /(?:\(|at (?:async )?)((?:file:|\/|[A-Z]:\\).*[\\/]next\.config\.[\w.]+):\d+:\d+\)?$/m;
  const file = frame.exec(new Error().stack ?? '')?.[1];
  return file ? dirname(file.startsWith('file:') ? fileURLToPath(file) : file) : process.cwd();
}

/** How to import a module of this package from a folder. Turbopack takes no absolute path. */
export const ownFileFrom = (folder: string, name: string): string =>
  toPosix(relative(folder, ownFile(name))).replace(/^(?!\.\.\/)/, './');
