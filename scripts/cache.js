// What the build and the tests make once, and keep under .tmp/cache until its inputs change.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

export const cache = join(root, '.tmp/cache');
mkdirSync(cache, { recursive: true });

/** The files at or under a path from the project's root. */
export function filesIn(path) {
  if (statSync(join(root, path)).isFile()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`));
}

/** All that a build of the package depends on. */
const SOURCES = ['src', 'components', 'scripts', 'tsconfig.json', 'package.json', 'package-lock.json'];

/** Changes whenever the source, or one of the other files, does. */
export function fingerprint(...others) {
  const hash = createHash('sha256');
  for (const file of [...SOURCES, ...others].flatMap(filesIn))
    hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex').slice(0, 12);
}

/** A folder that `fill` has filled from the present source and the `others`, in this run or an earlier one. */
export async function madeOnce(name, others, fill) {
  const folder = join(cache, `${name}-${fingerprint(...others)}`);
  if (existsSync(folder)) return folder;
  for (const old of readdirSync(cache))
    if (old.startsWith(`${name}-`) && join(cache, old) !== folder)
      rmSync(join(cache, old), { recursive: true });
  const draft = mkdtempSync(join(cache, 'draft-'));
  try {
    await fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    // Otherwise another process was quicker.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}
