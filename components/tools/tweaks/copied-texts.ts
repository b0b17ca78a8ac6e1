// What the Tweaks tab copies is written by code that loads on first use.
import { canCopyLater } from '../../../src/page/clipboard.js';

type Writers = typeof import('./text-writers.js');

let writers: Writers | undefined;
export const loadWriters = async (): Promise<Writers> => (writers = await import('./text-writers.js'));

/** Loads that code ahead where a copy cannot wait for it. A failure shows when something is copied. */
export async function prepareCopying(): Promise<void> {
  if (!canCopyLater()) await loadWriters().catch(() => undefined);
}

/** Gives the text at once if it can, so that it is copied within the click. */
export function textToCopy(write: (writers: Writers) => string): string | Promise<string> {
  try {
    return writers ? write(writers) : loadWriters().then(write);
  } catch (error) {
    return Promise.reject(error);
  }
}
