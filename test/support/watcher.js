import { statSync, truncateSync, writeFileSync } from 'node:fs';

/** Call it before a write. Vite's watcher drops a file's change that comes within 50 ms of its last, as no person's does. */
export const letWatcherRest = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);

/** Changes a file that a dev server watches. It is never empty on the way, since webpack may read it then and keep that. */
export function overwrite(file, text) {
  const bytes = Buffer.from(text);
  const padded = Buffer.alloc(Math.max(bytes.length, statSync(file).size), ' ');
  bytes.copy(padded);
  writeFileSync(file, padded, { flag: 'r+' });
  if (padded.length > bytes.length) truncateSync(file, bytes.length);
}
