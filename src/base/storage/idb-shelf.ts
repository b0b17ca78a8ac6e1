import { createStore, delMany, get, getMany, keys, setMany, type UseStore } from 'idb-keyval';
import { realDate } from '../real-time.js';
import { keyPrefix } from './local-shelf.js';

/** A section and a name in it. */
type Key = [section: string, name: string];

const keyOf = ([section, name]: Key): string => keyPrefix(section) + name;

/** Records in the IndexedDB database `tweaklens-<name>`. Every call rejects if that is blocked or full. */
export class IdbShelf {
  /** It opens the database on first use. */
  private readonly store: UseStore;

  constructor(name: string) {
    this.store = createStore(`tweaklens-${name}`, name);
  }

  async list(section: string): Promise<[name: string, record: unknown][]> {
    const prefix = keyPrefix(section);
    const ours = (await keys(this.store)).map(String).filter((key) => key.startsWith(prefix));
    const records = await getMany<unknown>(ours, this.store);
    return ours.map((key, index) => [key.slice(prefix.length), records[index]]);
  }

  async read(key: Key): Promise<unknown> {
    return get(keyOf(key), this.store);
  }

  /** In one transaction, so that a full store keeps all or none. */
  async write(...records: [Key, unknown][]): Promise<void> {
    return setMany(
      records.map(([key, record]) => [keyOf(key), record]),
      this.store,
    );
  }

  async remove(...all: Key[]): Promise<void> {
    return delMany(all.map(keyOf), this.store);
  }
}

/** What to tell the user when a shelf has rejected. */
export function notSaving(error: unknown, what: string): string {
  const state = (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
  return `Not saving: this browser’s storage is ${state}. A ${what} added now lasts until a reload.`;
}

let lastTime = 0;

/** Ids sort by age, also within one millisecond. `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  lastTime = Math.max(realDate(), lastTime + 1);
  return `${lastTime.toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}
