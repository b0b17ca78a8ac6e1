import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { AppFiles } from './app-files.js';
import { Skip } from './skip.js';

const FOREIGN = {
  library: 'it is in node_modules',
  outside: 'it is outside the workspace',
  output: 'it is in build output',
} as const;

/** A file's text, if we may write to it. Throws the reason if not. */
export function readOwnFile(app: AppFiles, file: string): string {
  // A package manager's store has long names, and only the last package in them says anything.
  const where = ` (${app.nameOf(file).replace(/.*node_modules\//, '')})`;
  const foreign = app.workspace.whyForeign(realpathSync.native(file));
  if (foreign) throw new Skip(FOREIGN[foreign], where);
  const bytes = readFileSync(file);
  const text = bytes.toString();
  if (!Buffer.from(text).equals(bytes)) throw new Skip('its file is not UTF-8', where);
  if (!isWritable(file)) throw new Skip('its file is read-only', where);
  return text;
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
  } catch {
    return false;
  }
  // The superuser has access to any file.
  return !!(statSync(file).mode & 0o222);
}

/** A read-only folder, an owner that is not ours to give, a file that is mounted alone or, on Windows, held open. */
const NOT_ALLOWED = /^(EACCES|EPERM|EROFS|EBUSY|EXDEV|EINVAL|ENOTSUP|ENOSYS)$/;

/**
 * Replaces a file's content and keeps its mode, owner and links. That is atomic wherever a new file can have them all.
 * @param file A real path.
 */
export function replaceContent(file: string, text: string): void {
  try {
    if (statSync(file).nlink === 1) return renameDraftOver(file, text);
  } catch (error) {
    if (!NOT_ALLOWED.test(String((error as NodeJS.ErrnoException).code))) throw error;
  }
  writeInPlace(file, text);
}

function renameDraftOver(file: string, text: string): void {
  const { mode, uid, gid } = statSync(file);
  const draft = join(dirname(file), `.tweaklens-${randomBytes(6).toString('hex')}.tmp`);
  const descriptor = openSync(draft, 'wx', 0o600);
  try {
    try {
      writeFileSync(descriptor, text);
      const made = fstatSync(descriptor);
      // The owner comes first, since changing it clears some bits of the mode.
      if (made.uid !== uid || made.gid !== gid) fchownSync(descriptor, uid, gid);
      fchmodSync(descriptor, mode & 0o7777);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The file is never emptied, and gets its old content back if the write fails. */
function writeInPlace(file: string, text: string): void {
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
