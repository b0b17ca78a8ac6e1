import { randomBytes } from 'node:crypto';
import {
  accessSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

// All of it is synchronous, so that two saves cannot interleave.

/** A file's text, if we may write to it. Throws the reason if not. */
export function readOwnFile(root: string, file: string): string {
  const steps = relative(realpathSync(root), realpathSync(file));
  if (steps.split(sep).includes('node_modules')) throw new Error('it is in node_modules');
  if (steps.split(sep)[0] === '..' || isAbsolute(steps)) throw new Error('it is outside the project');
  const bytes = readFileSync(file);
  const text = bytes.toString();
  if (!Buffer.from(text).equals(bytes)) throw new Error('its file is not UTF-8');
  try {
    accessSync(file, constants.W_OK);
  } catch (cause) {
    throw new Error('its file is read-only', { cause });
  }
  return text;
}

/** A reader sees the old file or the new one, and never half of one. A link stays a link. */
export function writeAtomically(file: string, text: string): void {
  const target = realpathSync(file);
  const draft = join(dirname(target), `.${basename(target)}.${randomBytes(4).toString('hex')}.tmp`);
  try {
    writeFileSync(draft, text, { mode: statSync(target).mode, flag: 'wx' });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
