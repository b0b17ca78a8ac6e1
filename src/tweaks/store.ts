import type { FlagTweak } from '../flags/flag-tweak.js';
import { getLaunch } from '../launch.js';
import { Listeners } from '../listeners.js';
import { pageWide } from '../page-wide.js';
import type { ActionTweak } from './action-tweak.js';
import { type Cell, isEdit } from './cell.js';
import type { Handle } from './handle.js';
import { isWithin } from './paths.js';
import { SavedEdits } from './saved-edits.js';
import type { SingleTweak } from './single-tweak.js';
import type { TemplateTweak } from './template-tweak.js';
import type { TweakChange, TweakValue } from './types.js';

export type Entry = SingleTweak | TemplateTweak | ActionTweak | FlagTweak;

/** A path and its new value. `undefined` removes the edit. */
export type Edit = readonly [path: string, value: unknown];

/** Everything declared, and the edits laid over it. */
export class Store {
  readonly entries = new Map<string, Entry>();
  readonly cells = new Map<string, Cell>();
  readonly edits = new SavedEdits(
    (paths) => this.settle(paths),
    () => this.announce(),
  );
  /** The app's listeners. */
  readonly subscribers = new Listeners<[TweakChange]>('tweakStore');
  /** Our own listeners: called once, in a microtask, after anything that a panel shows has changed. */
  readonly watchers = new Listeners('the overlay');
  /** Goes up whenever the list of rows may have changed. */
  revision = 0;
  /** Values that stand in for all the edits for a while, and are never saved. */
  triedOn: { name: string; values: ReadonlyMap<string, unknown> } | undefined;
  /** What tests have laid over everything. The last wins. */
  testValues: ReadonlyMap<string, unknown>[] = getLaunch() ? [new Map(getLaunch()?.values)] : [];
  private announcementQueued = false;

  /** Adds an entry, in place of one of another shape at the same path. */
  add(entry: Entry): void {
    const known = this.entries.get(entry.path);
    if (known) this.forgetCells(known);
    this.entries.set(entry.path, entry);
    this.index(entry);
  }

  remove(entry: Pick<Entry, 'path' | 'cells'>): void {
    if (this.entries.get(entry.path) !== entry) return;
    this.entries.delete(entry.path);
    this.forgetCells(entry);
    this.revision++;
    this.announce();
  }

  /** Takes up a handle's new default, options or parts. */
  redeclared(handle: Exclude<Entry, ActionTweak>): void {
    if (handle.shape === 'template') {
      for (const [path, cell] of this.cells) if (cell.owner === handle) this.cells.delete(path);
    }
    this.index(handle);
    this.settle(
      handle.cells.map(({ path }) => path),
      handle,
    );
  }

  /** Throws if `path` is in use by anything but the entry at `claimant`. */
  assertFree(path: string, claimant: string): void {
    const user = this.cells.get(path)?.owner ?? this.entries.get(path);
    if (user && user.path !== claimant) {
      throw new Error(`${path}: both ${user.path} and ${claimant} declare this path; rename one of them`);
    }
  }

  /** Makes edits as one batch. Returns the edits that undo it. */
  edit(edits: readonly Edit[]): Edit[] {
    const undo = edits.map(([path]): Edit => [path, this.edits.values.get(path)]);
    for (const [path, value] of edits) {
      const { declaration } = this.cells.get(path) ?? {};
      this.edits.set(
        path,
        !declaration || isEdit(declaration, value) ? value : undefined,
        declaration?.options.persist,
      );
    }
    // An edit ends the trying on, so that it can be seen.
    const paths = this.triedOn ? this.cells.keys() : edits.map(([path]) => path);
    this.triedOn = undefined;
    this.settle(paths);
    return undo;
  }

  /** The same for one value that is known to fit. It makes no garbage, since an app may call `set` in a loop. */
  editCell(cell: Cell, value: TweakValue): void {
    const { path, declaration, owner, value: previous } = cell;
    const isPlain = !this.triedOn && !declaration.follow && this.testValue(path) === undefined;
    if (!isPlain || cell.problem || this.cells.get(path) !== cell) return void this.edit([[path, value]]);
    this.edits.set(path, isEdit(declaration, value) ? value : undefined, declaration.options.persist);
    this.announce();
    if (value === previous) return;
    cell.value = value;
    owner.update(this.subscribers.size > 0);
    owner.notify();
    if (this.subscribers.size) this.subscribers.emit({ path, value, previous });
  }

  /** The edits that would reset a group. */
  resetsFor(group = ''): Edit[] {
    return [...this.edits.values.keys()]
      .filter((path) => isWithin(path, group))
      .map((path) => [path, undefined]);
  }

  /** The edit that is in force at a path. */
  editAt(path: string): unknown {
    return this.testValue(path) ?? (this.triedOn ?? this.edits).values.get(path);
  }

  testValue(path: string): unknown {
    for (let at = this.testValues.length - 1; at >= 0; at--)
      if (this.testValues[at]?.has(path)) return this.testValues[at]?.get(path);
    return undefined;
  }

  /** Lays values over everything, without saving them. Returns the function that takes them off. */
  addTestValues(values: ReadonlyMap<string, unknown>): () => void {
    this.testValues = [...this.testValues, values];
    this.settle(values.keys());
    return () => {
      this.testValues = this.testValues.filter((other) => other !== values);
      this.settle(values.keys());
    };
  }

  tryOn(set: Store['triedOn']): void {
    if (set === this.triedOn) return;
    this.triedOn = set;
    this.settle(this.cells.keys());
  }

  /** The declared values that differ from their defaults. */
  editedCells(): Cell[] {
    return [...this.edits.values.keys()].flatMap((path) => {
      const cell = this.cells.get(path);
      return cell?.edited ? [cell] : [];
    });
  }

  /** Queues a call to the watchers. */
  announce(): void {
    if (this.announcementQueued || !this.watchers.size) return;
    this.announcementQueued = true;
    queueMicrotask(this.tellWatchers);
  }

  private readonly tellWatchers = (): void => {
    this.announcementQueued = false;
    this.watchers.emit();
  };

  private index(entry: Entry): void {
    for (const cell of entry.cells) this.cells.set(cell.path, cell);
    this.revision++;
    this.announce();
  }

  private forgetCells({ cells }: Pick<Entry, 'cells'>): void {
    for (const { path } of cells) this.cells.delete(path);
  }

  /** Brings every value up to date before any listener runs, so that none sees half a batch. */
  private settle(paths: Iterable<string>, redeclared?: Handle<unknown>): void {
    const changes: TweakChange[] = [];
    const handles = new Set(redeclared && [redeclared]);
    for (const path of paths) {
      const cell = this.cells.get(path);
      if (!cell) continue;
      const previous = cell.value;
      cell.resolve(this.editAt(path));
      if (cell.value === previous && !cell.declaration.follow) continue;
      if (cell.value !== previous) changes.push({ path, value: cell.value, previous });
      handles.add(cell.owner);
    }
    for (const handle of handles) handle.update(this.subscribers.size > 0);
    for (const handle of handles) handle.notify();
    for (const change of changes) this.subscribers.emit(change);
    this.announce();
  }
}

/** Returns a function that gives what `find` gives, and calls that again only once the declarations have changed. */
export function perRevision<Found>(find: (entries: Entry[]) => Found): () => Found {
  let last: { revision: number; found: Found } | undefined;
  return () => {
    const { revision, entries } = getStore();
    if (last?.revision !== revision) last = { revision, found: find([...entries.values()]) };
    return last.found;
  };
}

let store: Store | undefined;

/** Made on first use, so that importing the package touches nothing. */
export function getStore(): Store {
  return (store ??= pageWide('store.v1', () => new Store()));
}
