// Pages get our code from dist/prebuilt, and not through Vite's optimizer. Bundling it there would slow each cold start.
// It would also cost a reload whenever Vite finds a dependency late, since that regroups the chunks of all the others.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { UserConfig } from 'vite';
import { ownFile } from '../../own-files.js';

const FOLDER = ownFile('prebuilt/any').replace(/[^/]*$/, '');
const ENTRY = /^tweaklens(?:\/([\w-]+))?$/;

/** Run from its source, as in the demo, the package has none. */
function prebuilt(name: string): string | undefined {
  const file = `${FOLDER}${name}.js`;
  return existsSync(file) ? file : undefined;
}

export const isPrebuilt = (file: string): boolean => file.startsWith(FOLDER);

/** The file that a page gets for an import, if that is of one of our entry points. */
export function entryFile(id: string): string | undefined {
  const match = ENTRY.exec(id);
  return match ? prebuilt(match[1] ?? id) : undefined;
}

/** The same for a module that only the plugin imports, by its path from the package's root. */
export const pageFile = (name: string): string =>
  prebuilt(basename(name.replace(/\/index$/, ''))) ?? ownFile(name);

export function keepFromOptimizer({ optimizeDeps }: UserConfig): UserConfig {
  // Vite fails on a name that is in both lists.
  if (optimizeDeps?.include) optimizeDeps.include = optimizeDeps.include.filter((name) => !ENTRY.test(name));
  return { optimizeDeps: { exclude: ['tweaklens'] } };
}
