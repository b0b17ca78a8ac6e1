import type { Paced } from '../base/paced.js';
import { getSetup } from '../base/setup.js';
import { LocalShelf } from '../base/storage/local-shelf.js';

/** The edits by path, as they were made, mirrored to storage. They are checked against a declaration when used. */
export class SavedEdits {
  readonly values = new Map<string, unknown>();
  /** The remote page's edits are the device's, and are saved there. */
  readonly #shelf = new LocalShelf('edit', !getSetup()?.remote);
  /** Paths whose newest value is in memory only. */
  readonly #unwritten = new Set<string>();
  readonly #secret = new Set<string>();

  /**
   * @param saving calls `save`.
   * @param changedElsewhere gets the paths that another tab changed.
   */
  constructor(
    private readonly saving: Paced,
    changedElsewhere: (paths: string[]) => void,
  ) {
    this.#shelf.beforeLeaving(saving.flush);
    this.#load(this.#shelf.names());
    this.#shelf.follow((path) => {
      const paths = path === undefined ? [...this.values.keys(), ...this.#shelf.names()] : [path];
      changedElsewhere(this.#load(paths));
    });
  }

  get problem(): LocalShelf['problem'] {
    return this.#shelf.problem;
  }

  /** `undefined` removes the edit. `persist` says whether it may be stored; by default that stays as it was. */
  set(path: string, value: unknown, persist?: boolean): void {
    if (persist) this.#secret.delete(path);
    else if (persist === false) this.#secret.add(path);
    this.#remember(path, value);
    this.#unwritten.add(path);
    this.saving.oncePerFrame();
  }

  /** Keeps a path out of storage, and takes out an edit that was stored before its declaration forbade that. */
  keepInMemory(path: string): void {
    if (!this.#secret.has(path)) this.set(path, this.values.get(path), false);
  }

  mayStore(path: string): boolean {
    return !this.#secret.has(path);
  }

  #remember(path: string, value: unknown): void {
    if (value === undefined) this.values.delete(path);
    else this.values.set(path, value);
  }

  #load(paths: string[]): string[] {
    const loaded = paths.filter((path) => !this.#unwritten.has(path) && !this.#secret.has(path));
    for (const path of loaded) this.#remember(path, this.#shelf.read(path));
    return loaded;
  }

  /** Writes what is in memory only. */
  save(): void {
    if (!this.#unwritten.size) return;
    for (const path of this.#unwritten) {
      if (this.#shelf.write(path, this.#secret.has(path) ? undefined : this.values.get(path)))
        this.#unwritten.delete(path);
    }
    if (!this.#unwritten.size) this.#shelf.problem = undefined;
  }
}
