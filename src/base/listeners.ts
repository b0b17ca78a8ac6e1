import { report } from './errors.js';

/** Callbacks that are called in order. One that throws is reported and does not stop the others. */
export class Listeners<Args extends unknown[] = []> {
  // Each entry is its own object, so that one function can be added twice and removed once.
  readonly #entries = new Set<{ listener: (...args: Args) => void }>();

  constructor(private readonly owner: string) {}

  get size(): number {
    return this.#entries.size;
  }

  /** Returns the function that removes the listener. Aborting `signal` does the same. */
  add(listener: (...args: Args) => void, signal?: AbortSignal): () => void {
    const entry = { listener };
    const stop = (): void => {
      this.#entries.delete(entry);
      signal?.removeEventListener('abort', stop);
    };
    if (!signal?.aborted) {
      this.#entries.add(entry);
      signal?.addEventListener('abort', stop);
    }
    return stop;
  }

  emit(...args: Args): void {
    for (const entry of [...this.#entries]) {
      if (this.#entries.has(entry)) callListener(this.owner, () => entry.listener(...args));
    }
  }
}

/** Runs the app's code, and reports what it throws. */
export function callListener(owner: string, call: () => void): void {
  try {
    call();
  } catch (error) {
    report(`a listener of ${owner} threw`, error);
  }
}
