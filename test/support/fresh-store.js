import { tweakStore } from '../../src/entries/tweaklens/index.js';

/** Removes every tweak and edit. */
export function emptyStore() {
  for (const handle of tweakStore.list()) handle.dispose();
  tweakStore.reset();
}

/** Subscribes, and returns the list that the values collect in. */
export function record(handle) {
  const seen = [];
  handle.subscribe((value) => seen.push(value));
  return seen;
}
