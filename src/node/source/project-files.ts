import {
  accessSync,
  closeSync,
  constants,
  ftruncateSync,
  openSync,
  readFileSync,
  realpathSync,
  statSync,
  writeSync,
} from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

// All of it is synchronous, so that two saves cannot interleave.

/** A file's text, if we may write to it. Throws the reason if not. */
export function readOwnFile(root: string, file: string): string {
  const steps = relative(realpathSync(root), realpathSync(file));
  if (steps.split(sep).includes('node_modules')) throw new Error('it is in node_modules');
  if (steps.split(sep)[0] === '..' || isAbsolute(steps)) throw new Error('it is outside the project');
  const bytes = readFileSync(file);
  const text = bytes.toString();
  if (!Buffer.from(text).equals(bytes)) throw new Error('its file is not UTF-8');
  // The superuser has access to any file.
  if (!(statSync(file).mode & 0o222)) throw new Error('its file is read-only');
  try {
    accessSync(file, constants.W_OK);
  } catch (cause) {
    throw new Error('its file is read-only', { cause });
  }
  return text;
}

/**
 * Writes into the file itself. A new file renamed over it would lose its owner, access lists and hard links, and
 * cannot be made in a read-only folder. The file is never emptied, and gets its old content back if the write fails.
 */
export function replaceContent(file: string, text: string): void {
  const old = readFileSync(file);
  const descriptor = openSync(file, 'r+');
  const fill = (bytes: Buffer): void => {
    for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes, at, bytes.length - at, at);
    ftruncateSync(descriptor, bytes.length);
  };
  try {
    fill(Buffer.from(text));
  } catch (error) {
    fill(old);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}
