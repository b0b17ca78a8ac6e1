import { attempt } from '../errors.js';
import { getSetup } from '../setup.js';

/**
 * What the keys of one kind of data start with, in any store: `tweaklens:v1:<app>:<section>:`.
 * Keys of other versions are never read, changed or removed.
 */
export function keyPrefix(section: string): string {
  const app =
    document.querySelector('meta[name="tweaklens-app"]')?.getAttribute('content') ?? getSetup()?.app ?? '';
  return `tweaklens:v1:${encodeURIComponent(app)}:${section}:`;
}

/**
 * JSON values in `localStorage`, one key each, so that two tabs never overwrite each other.
 * Where storage is missing, blocked or full, nothing throws.
 */
export class LocalShelf {
  /** Why values are not being saved, if they are not. */
  problem: 'blocked' | 'full' | undefined;
  readonly #prefix: string;
  readonly #inPage: boolean;

  /** @param isUsed If false, nothing is read or stored. */
  constructor(section: string, isUsed = true) {
    // Node has a `localStorage` too, but values there belong to the process.
    this.#inPage = isUsed && typeof document !== 'undefined';
    this.#prefix = this.#inPage ? keyPrefix(section) : '';
  }

  names(): string[] {
    return (this.#use((storage) => Object.keys(storage)) ?? [])
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => key.slice(this.#prefix.length))
      .sort();
  }

  /** The value, `undefined` if there is none, or `null` if what is stored is not JSON. */
  read(name: string): unknown {
    const text = this.#use((storage) => storage.getItem(this.#prefix + name));
    return typeof text === 'string' ? (attempt((): unknown => JSON.parse(text)) ?? null) : undefined;
  }

  /** Stores a value; `undefined` removes it. Returns whether that worked. */
  write(name: string, value: unknown): boolean {
    const written = this.#use((storage) => {
      if (value === undefined) storage.removeItem(this.#prefix + name);
      else storage.setItem(this.#prefix + name, JSON.stringify(value));
      return true;
    });
    return written ?? !this.#inPage;
  }

  /** Calls back with the name that another tab changed, or with none when anything may have changed. */
  follow(changed: (name?: string) => void): void {
    if (!this.#inPage) return;
    window.addEventListener('storage', ({ key }) => {
      if (key === null) changed();
      else if (key.startsWith(this.#prefix)) changed(key.slice(this.#prefix.length));
    });
    // A page in the back/forward cache hears no storage events.
    window.addEventListener('pageshow', ({ persisted }) => persisted && changed());
  }

  /** Calls back at each moment after which the page may never run again. */
  beforeLeaving(save: () => void, signal?: AbortSignal): void {
    if (!this.#inPage) return;
    for (const type of ['pagehide', 'visibilitychange', 'freeze'])
      window.addEventListener(type, save, { capture: true, signal });
  }

  #use<T>(work: (storage: Storage) => T): T | undefined {
    try {
      return this.#inPage ? work(window.localStorage) : undefined;
    } catch (error) {
      this.problem = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
      return undefined;
    }
  }
}
