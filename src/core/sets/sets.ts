import { quote } from '../../base/errors.js';
import { isRecord } from '../../base/same-data.js';
import { IdbShelf, newId, notSaving } from '../../base/storage/idb-shelf.js';
import { getStore } from '../store.js';
import type { TweakValues } from '../types.js';

export interface NamedSet {
  readonly id: string;
  readonly name: string;
  readonly values: TweakValues;
}

/** Splits values into what a set may keep, and a sentence about the flags whose `persist: false` keeps them out. */
export function forSet(all: TweakValues): { values: TweakValues; leftOut: string | undefined } {
  const { edits } = getStore();
  const secret = Object.keys(all).filter((path) => !edits.mayStore(path));
  return {
    values: Object.fromEntries(Object.entries(all).filter(([path]) => edits.mayStore(path))),
    leftOut: secret.length ? `Left out, as persist: false forbids storing: ${secret.join(', ')}` : undefined,
  };
}

/** The user's named sets. Changes show at once, and the store's watchers hear of them. */
class Sets {
  all: NamedSet[] = [];
  /** Why they are not being saved, if they are not. */
  problem: string | undefined;
  private readonly shelf = new IdbShelf('sets');

  /** Reads them again, since another tab may have changed them. */
  async load(): Promise<void> {
    if (this.problem) return;
    const before = this.all;
    await this.shelf.list('set').then((records) => {
      // A change made meanwhile is not in what was read. A new reading queues behind its write.
      if (this.all !== before) return this.load();
      const usable = records.filter(
        ([, record]) => isRecord(record) && typeof record.name === 'string' && isRecord(record.values),
      );
      this.all = usable.map(([id, record]) => ({ ...(record as NamedSet), id }));
      return undefined;
    }, this.failed);
    getStore().announce();
  }

  /** What is wrong with a name for a new set, or for the one given. */
  problemWithName(name: string, own?: NamedSet): string | undefined {
    if (!name.trim()) return 'A set needs a name.';
    const isTaken = this.all.some((set) => set.id !== own?.id && set.name === name.trim());
    return isTaken ? `There is a set named ${quote(name.trim())} already.` : undefined;
  }

  /** A name that is taken gets a number. */
  add(name: string, values: TweakValues): NamedSet {
    let free = name.trim();
    for (let number = 2; this.problemWithName(free); number++) free = `${name.trim() || 'Set'} ${number}`;
    const set = { id: newId(), name: free, values: forSet(values).values };
    this.put(set);
    return set;
  }

  put(set: NamedSet): void {
    this.all = [...this.all.filter(({ id }) => id !== set.id), set].sort((a, b) => (a.id < b.id ? -1 : 1));
    this.shelf.write([['set', set.id], set]).catch(this.failed);
    getStore().announce();
  }

  remove({ id }: NamedSet): void {
    this.all = this.all.filter((set) => set.id !== id);
    this.shelf.remove(['set', id]).catch(this.failed);
    getStore().announce();
  }

  private readonly failed = (error: unknown): void => {
    this.problem = notSaving(error, 'set');
    getStore().announce();
  };
}

export const sets = new Sets();
