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
export const SOURCES = ['src', 'components', 'scripts', 'tsconfig.json', 'package.json', 'package-lock.json'];

/** Changes whenever a file at or under one of the paths does. */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesIn)) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex').slice(0, 12);
}

/** A folder that `fill` has filled from the `inputs` as they are now, in this run or an earlier one. */
export async function madeOnce(name, inputs, fill) {
  const folder = join(cache, `${name}-${fingerprint(inputs)}`);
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
