// The remote page's side: its own store is made a copy of the device's, so the panel works on it as it is.
import { sameData } from '../../base/same-data.js';
import { setProviders } from '../../core/flags/registry.js';
import { hands } from '../../core/hands.js';
import { type Edit, getStore } from '../../core/store.js';
import type { TweakValue } from '../../core/types.js';
import { serverNotes } from '../server/notes.js';
import type { Ask } from './connection.js';
import { declareDescribed } from './declare-described.js';
import type { Answer, Edits, EntryData, Look } from './messages.js';

type Fields = [string, TweakValue][];

export class TweaksMirror {
  private readonly store = getStore();
  private entries = new Map<string, EntryData>();
  private derived = new Map<string, Fields>();
  /** The edits that the device has, or is about to get. */
  private agreed = new Map<string, TweakValue>();
  /** What the gesture of the moment has made. The device may refuse half a value, which must stay in its text box. */
  private readonly inHand = new Map<string, TweakValue | null>();
  /** The paths whose `when` is false on the device. */
  hidden = new Set<string>();
  private reading: { paths: string[]; answer: Promise<Answer<'read'>> } | undefined;
  private removeTests: (() => void) | undefined;

  constructor(private readonly ask: Ask) {
    // Or each edited row would say that the app has not seen it.
    this.store.subscribers.add(() => undefined);
  }

  get edits(): Edits {
    return [...this.agreed];
  }

  clear(): void {
    this.inHand.clear();
    this.showValues({ edits: [], tests: [], derived: [] }, []);
    this.showDeclarations({ entries: [], providers: [] });
  }

  showDeclarations({ entries, providers, notes = [] }: Look['declared']): void {
    serverNotes().clear();
    for (const [path, note] of notes) serverNotes().set(path, note);
    this.store.announce();
    const before = this.entries;
    this.entries = new Map(entries.map((entry) => [entry.path, entry]));
    for (const path of before.keys()) if (!this.entries.has(path)) this.store.entries.get(path)?.dispose();
    const provided = (name: string, path: string): unknown => {
      const entry = this.entries.get(path);
      return entry?.shape === 'flag' ? new Map(entry.provided).get(name) : undefined;
    };
    void setProviders(providers.map((name) => ({ name, get: (path) => provided(name, path) })));
    for (const entry of entries) if (!sameData(entry, before.get(entry.path))) this.declare(entry);
  }

  /**
   * @param waiting Edits that the device has yet to get, which stay in force here.
   * @returns What the device has changed.
   */
  showValues({ edits, tests, derived }: Look['changed'], waiting: Edits): Edits {
    const before = this.agreed;
    this.agreed = new Map(edits);
    this.agree([...waiting, ...this.inHand]);
    const changes = differences(this.store.edits.values, this.agreed);
    if (changes.length) this.store.edit(changes.map(([path, value]): Edit => [path, value ?? undefined]));

    this.removeTests?.();
    this.removeTests = tests.length ? this.store.addTestValues(new Map(tests)) : undefined;

    const derivedBefore = this.derived;
    this.derived = new Map(derived);
    for (const [path, fields] of derived) {
      const entry = this.entries.get(path);
      if (entry && !sameData(fields, derivedBefore.get(path))) this.declare(entry);
    }
    return differences(before, this.agreed);
  }

  /** What has been edited on this page since the last call. */
  takeEdits(): Edits {
    const edits = differences(this.agreed, this.store.edits.values);
    this.agree(edits);
    if (hands().isBusy) for (const [path, value] of edits) this.inHand.set(path, value);
    else this.inHand.clear();
    return edits;
  }

  private agree(edits: Edits): void {
    for (const [path, value] of edits) {
      if (value === null) this.agreed.delete(path);
      else this.agreed.set(path, value);
    }
  }

  /** The monitors that are read in one go share a message. */
  private async read(path: string): Promise<unknown> {
    const { paths, answer } = (this.reading ??= {
      paths: [] as string[],
      answer: Promise.resolve().then((): Promise<Answer<'read'>> => {
        this.reading = undefined;
        return this.ask('read', { paths });
      }),
    });
    const at = paths.push(path) - 1;
    const reading = (await answer).readings[at];
    if (reading && 'error' in reading) throw new Error(reading.error);
    return reading?.value;
  }

  private declare(entry: EntryData): void {
    const { path } = entry;
    // `derive` runs on the device, so here it gives what was last heard from there.
    const derive = (values: Record<string, unknown>): object => {
      const { parts, derived } = entry as EntryData & { shape: 'template' };
      const isDefault = parts.every(([key, cell]) => values[key] === cell.default);
      return Object.fromEntries(isDefault ? derived : (this.derived.get(path) ?? derived));
    };
    declareDescribed(entry, {
      run: () => (entry.shape === 'monitor' ? this.read(path) : this.ask('run', { path })),
      isShown: (shown) => !this.hidden.has(shown),
      definition: { derive },
    });
  }
}

/** The edits that turn one set of edits into another. */
function differences(from: ReadonlyMap<string, unknown>, to: ReadonlyMap<string, unknown>): Edits {
  return [...new Set([...from.keys(), ...to.keys()])]
    .filter((path) => from.get(path) !== to.get(path))
    .map((path) => [path, (to.get(path) as TweakValue | undefined) ?? null]);
}
