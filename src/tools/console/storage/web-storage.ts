import { quote } from '../../../base/errors.js';
import { type Area, type Entry, isOurs, type Undo } from './area.js';

/** `localStorage` or `sessionStorage`. */
export class WebStorage implements Area {
  constructor(
    readonly id: 'localStorage' | 'sessionStorage',
    readonly title: string,
  ) {}

  private get storage(): Storage {
    try {
      return window[this.id];
    } catch (cause) {
      throw new Error(`The browser blocks ${this.id} on this page.`, { cause });
    }
  }

  async each(visit: (entry: Entry) => boolean): Promise<number> {
    const { storage } = this;
    // `Object.keys` misses a key that has the name of a member, such as "length".
    const all = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? '');
    const names = all.filter((name) => !isOurs(name)).sort();
    names.every((name) => visit({ id: name, name, text: storage.getItem(name) ?? '' }));
    return names.length;
  }

  async read(name: string): Promise<Entry | undefined> {
    const text = isOurs(name) ? null : this.storage.getItem(name);
    return text === null ? undefined : { id: name, name, text };
  }

  async write(name: string, text: string | null): Promise<Undo> {
    const old = this.put(name, text);
    return () => void this.put(name, old);
  }

  remove(name: string): Promise<Undo> {
    return this.write(name, null);
  }

  async add(name: string, text: string): Promise<Undo> {
    if (await this.read(name)) throw new Error(`${quote(name)} is there already. Open it to change it.`);
    return this.write(name, text);
  }

  /** Gives the old value. */
  private put(key: string, newValue: string | null): string | null {
    const { storage: storageArea } = this;
    const oldValue = storageArea.getItem(key);
    try {
      if (newValue === null) storageArea.removeItem(key);
      else storageArea.setItem(key, newValue);
    } catch (cause) {
      throw new Error(`${this.title} is full, so ${quote(key)} stays as it was.`, { cause });
    }
    // The browser tells only other tabs, and an app that follows its storage should follow this too.
    dispatchEvent(new StorageEvent('storage', { key, oldValue, newValue, storageArea, url: location.href }));
    return oldValue;
  }
}
