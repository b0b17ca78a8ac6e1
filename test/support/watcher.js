/** Call it before a write. Vite's watcher drops a file's change that comes within 50 ms of its last, as no person's does. */
export const letWatcherRest = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
