import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRecord } from '../base/same-data.js';

export function realPathOf(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    // A virtual module, or a file that has been deleted.
    return undefined;
  }
}

export function manifestOf(folder: string): Record<string, unknown> | undefined {
  try {
    const manifest: unknown = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return isRecord(manifest) ? manifest : undefined;
  } catch {
    return undefined;
  }
}

/** A folder and those around it, the nearest first. */
export const upFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];

export const packageFolderOf = (folder: string): string | undefined =>
  upFrom(folder).find((around) => existsSync(join(around, 'package.json')));

/** The real folder of the package that Node would find from another folder. */
export function installedPackage(name: string, from: string): string | undefined {
  const link = upFrom(from)
    .map((folder) => join(folder, 'node_modules', name))
    .find(existsSync);
  return link && realPathOf(link);
}
