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
import type { Workspace } from './workspace.js';

const FOREIGN = {
  library: 'it is in node_modules',
  outside: 'it is outside the project',
  output: 'it is in build output',
};

// All of it is synchronous, so that two saves cannot interleave.

/** A file's text, if we may write to it. Throws the reason if not. */
export function readOwnFile(workspace: Workspace, file: string): string {
  const foreign = workspace.whyForeign(realpathSync.native(file));
  if (foreign) throw new Error(FOREIGN[foreign]);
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
