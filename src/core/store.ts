import { report } from '../base/errors.js';
import { Listeners } from '../base/listeners.js';
import { Paced } from '../base/paced.js';
import { pageWide } from '../base/page-wide.js';
import type { Cell, Owner } from './cell.js';
import { endlessLoop, MOST_ROUNDS } from './deliver.js';
import { getLaunch } from './launch.js';
import { SavedEdits } from './saved-edits.js';
import { endIfTakenOver } from './takeover.js';
import type { TweakChange, TweakValue } from './types.js';

/** Each shape of handle adds itself here, so the store imports none. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is filled by declaration merging
export interface Shapes {}

export type Entry = Shapes[keyof Shapes];

/** A path and its new value. `undefined` removes the edit. */
export type Edit = readonly [path: string, value: unknown];

/** Everything declared, and the edits laid over it. */
export class Store {
  readonly entries = new Map<string, Entry>();
  readonly cells = new Map<string, Cell>();
  /** Saves the edits and calls the watchers. The app's `set` calls get one run a frame between them. */
  readonly followUp: Paced = new Paced(() => {
    this.#due = undefined;
    this.edits.save();
    const touched = this.#touched;
    this.#touched = new Set();
    this.watchers.emit(touched);
  });
  readonly edits = new SavedEdits(this.followUp, (paths) => this.#settle(paths));
  /** The app's listeners. */
  readonly subscribers = new Listeners<[TweakChange]>('tweakStore');
  /** Our own listeners: called after anything that a panel shows has changed, with the handles that have new values. */
  readonly watchers = new Listeners<[ReadonlySet<unknown>]>('the overlay');
  /** Goes up whenever the list of rows may have changed. */
  revision = 0;
  /** Goes up when any row may have changed. A new value does not count. */
  announcements = 0;
  /** Values that stand in for all the edits for a while, and are never saved. */
  triedOn: { name: string; values: ReadonlyMap<string, unknown> } | undefined;
  /** What tests have laid over everything. The last wins. */
  testValues: ReadonlyMap<string, unknown>[] = getLaunch() ? [new Map(getLaunch()?.values)] : [];
  /** Goes up once the code that made some declarations has ended. */
  turn = 0;
  #touched = new Set<Owner>();
  /** The cell that was last set, for as long as it is still to be saved and drawn. */
  #due: Cell | undefined;
  #turnQueued = false;
  /** Handles with work for the end of this turn. */
  readonly #deferred = new Set<Owner>();
  /** Changes that the subscribers have yet to hear of, oldest first. */
  readonly #untold: TweakChange[] = [];
  #isTelling = false;

  /** Adds an entry, in place of one of another shape at the same path. */
  add(entry: Entry): void {
    const known = this.entries.get(entry.path);
    if (known) this.#forgetCells(known);
    this.entries.set(entry.path, entry);
    this.#index(entry);
    for (const cell of entry.cells) endIfTakenOver(cell, this.edits, this.turn);
  }

  remove(entry: Pick<Owner, 'path' | 'cells'>): void {
    if (this.entries.get(entry.path) !== entry) return;
    this.entries.delete(entry.path);
    this.#forgetCells(entry);
    this.revision++;
    this.announce();
  }

  /**
   * Takes up a handle's new default, options or parts. It may be called in a render, so no listener runs yet.
   * @param before Its cells until now.
   */
  redeclared(handle: Owner, before = handle.cells): void {
    this.#forgetCells({ cells: before.filter((cell) => !handle.cells.includes(cell)) });
    this.#index(handle);
    for (const cell of handle.cells) cell.resolve(this.editAt(cell.path));
    handle.update(this.subscribers.size > 0);
    this.defer(handle);
  }

  /** Takes up a change from outside the code and the edits, such as a provider's, and tells of it now. */
  reread(handle: Owner): void {
    this.revision++;
    this.#settle(handle.cells.map(({ path }) => path));
  }

  /** Ends the turn in a microtask, and settles `handle` then. */
  defer(handle?: Owner): void {
    if (handle) this.#deferred.add(handle);
    if (this.#turnQueued) return;
    this.#turnQueued = true;
    queueMicrotask(this.#endTurn);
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
    this.write(edits);
    return undo;
  }

  write(edits: readonly Edit[]): void {
    for (const [path, value] of edits) this.#put(path, this.cells.get(path), value);
    // An edit ends the trying on, so that it can be seen.
    if (this.triedOn) this.tryOn(undefined);
    else this.#settle(edits.map(([path]) => path));
  }

  /** The same steps for one value that is known to fit, without the lists, which would double the time of `set`. */
  writeCell(cell: Cell, value: TweakValue): void {
    const { path, owner } = cell;
    const isDue = cell === this.#due;
    if (this.triedOn || this.testValues.length || (!isDue && this.cells.get(path) !== cell))
      return this.write([[path, value]]);
    if (isDue && cell.isWorthSaving(value)) {
      this.edits.values.set(path, value);
      cell.take(value);
    } else {
      cell.take(this.#put(path, cell, value));
      this.touch(owner);
      this.#due = cell;
    }
    this.#note(cell);
    owner.update(this.subscribers.size > 0);
    owner.notify();
    this.#tellSubscribers();
  }

  /** The edit that is in force at a path. */
  editAt(path: string): unknown {
    return this.testValue(path) ?? (this.triedOn ?? this.edits).values.get(path);
  }

  testValue(path: string): unknown {
    return this.testValues.findLast((values) => values.has(path))?.get(path);
  }

  /** Lays values over everything, without saving them. Returns the function that takes them off. */
  addTestValues(values: ReadonlyMap<string, unknown>): () => void {
    this.testValues = [...this.testValues, values];
    this.#settle(values.keys());
    return () => {
      this.testValues = this.testValues.filter((other) => other !== values);
      this.#settle(values.keys());
    };
  }

  tryOn(set: Store['triedOn']): void {
    if (set === this.triedOn) return;
    this.triedOn = set;
    this.#settle(this.cells.keys());
  }

  /** The declared values that differ from their defaults. */
  editedCells(): Cell[] {
    return [...this.edits.values.keys()].flatMap((path) => {
      const cell = this.cells.get(path);
      return cell?.edited ? [cell] : [];
    });
  }

  /** Has the watchers called in a microtask. */
  announce(): void {
    this.#due = undefined;
    this.announcements++;
    this.followUp.soon();
  }

  /** Has them called, by the next paint, for one handle's rows. */
  touch(owner: Owner): void {
    this.#touched.add(owner);
    this.followUp.oncePerFrame();
  }

  #index(entry: { cells: readonly Cell[] }): void {
    for (const cell of entry.cells) {
      this.cells.set(cell.path, cell);
      if (cell.declaration.options.persist === false) this.edits.keepInMemory(cell.path);
    }
    this.revision++;
    this.announce();
  }

  #forgetCells({ cells }: { cells: readonly Cell[] }): void {
    for (const { path } of cells) this.cells.delete(path);
  }

  /** Brings every value up to date before any listener runs, so that none sees half a batch. */
  #settle(paths: Iterable<string>): void {
    const owners = new Set<Owner>();
    for (const path of paths) {
      const cell = this.cells.get(path);
      if (!cell) continue;
      cell.resolve(this.editAt(path));
      this.#note(cell);
      owners.add(cell.owner);
    }
    for (const owner of owners) owner.update(this.subscribers.size > 0);
    this.#tell(owners);
  }

  /** Returns what it kept: nothing, for a value that is the default. */
  #put<Value>(path: string, cell: Cell | undefined, value: Value): Value | undefined {
    if (cell) cell.ended = undefined;
    const kept = !cell || cell.isWorthSaving(value) ? value : undefined;
    this.edits.set(path, kept, cell && cell.declaration.options.persist !== false);
    return kept;
  }

  readonly #endTurn = (): void => {
    this.#turnQueued = false;
    this.turn++;
    const owners = [...this.#deferred];
    this.#deferred.clear();
    const toTell = owners.filter((owner) => {
      const isTold = owner.settle();
      for (const cell of owner.cells) this.#note(cell, isTold);
      return isTold;
    });
    if (toTell.length) this.#tell(toTell);
  };

  #note(cell: Cell, isTold = true): void {
    const { path, value, told: previous } = cell;
    cell.told = value;
    if (isTold && value !== previous && this.subscribers.size) this.#untold.push({ path, value, previous });
  }

  #tell(owners: Iterable<Owner>): void {
    this.followUp.oncePerFrame();
    for (const owner of owners) {
      this.touch(owner);
      owner.notify();
    }
    this.#tellSubscribers();
  }

  /** They hear of changes in the order in which those were made, also the ones made by listeners. */
  #tellSubscribers(): void {
    if (this.#isTelling || !this.#untold.length) return;
    this.#isTelling = true;
    for (let round = 0; this.#untold.length; round++) {
      const changes = this.#untold.splice(0);
      if (round > MOST_ROUNDS) report('a listener of tweakStore loops', endlessLoop());
      else for (const change of changes) this.subscribers.emit(change);
    }
    this.#isTelling = false;
  }
}

let store: Store | undefined;

/** Made on first use, so that importing the package touches nothing. */
export function getStore(): Store {
  return (store ??= pageWide('store.v1', () => new Store()));
}
