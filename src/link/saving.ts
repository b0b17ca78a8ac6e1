// The page's side of Save to source and of its undo. It loads on first use.
import { messageOf } from '../base/errors.js';
import { randomId } from '../base/random-id.js';
import type { SaveResult } from '../base/setup.js';
import { keepForTab } from '../base/storage/tab-shelf.js';
import { editedValue } from '../core/cell.js';
import { isEncoded } from '../core/kinds/encoded.js';
import { isTweakValue } from '../core/kinds/kind.js';
import { isWithin } from '../core/paths.js';
import { getStore } from '../core/store.js';
import type { TweakValues } from '../core/types.js';
import { EDITS_GROUP } from '../tools/styles/group.js';
import { needsPlace, placesOf } from '../tools/styles/places-of.js';
import { post } from './post.js';
import type { Places, SaveRequest, UndoRequest } from './protocol.js';

const MOST_SAVES = 20;
const GONE = 'its place in the source is not known: its target is not on this page';

interface Save {
  id: string;
  number: number;
  values: TweakValues;
}

/** What has to outlast the reload that writing a file may cause. */
export interface Progress {
  request?: SaveRequest;
  undoing?: UndoRequest;
  result?: SaveResult;
  /** What stays of the last result, while one of its questions is being answered. */
  earlier?: SaveResult;
  /** Edits that are now in the source. Each is cleared once the page runs that source. */
  toClear?: TweakValues;
  /** The defaults that they had before. */
  replaced?: TweakValues;
  /** Edits that have left the source again. Each returns once it is no longer the page's default. */
  toRestore?: TweakValues;
  /** What can be undone and redone, the next one last. */
  saves?: Save[];
  undone?: Save[];
}

/** Asks the page that has the stylesheets. */
export type FindPlaces = (paths: string[]) => Promise<Places>;

const without = (values: TweakValues | undefined, paths: string[]): TweakValues =>
  Object.fromEntries(Object.entries(values ?? {}).filter(([path]) => !paths.includes(path)));

const isPageEdit = (path: string): boolean => isWithin(path, EDITS_GROUP);

export class Saving {
  private readonly store = getStore();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly progress: Progress,
    private readonly findPlaces: FindPlaces = placesOf,
  ) {
    this.store.watchers.add(() => this.followDefaults());
  }

  async resume(): Promise<void> {
    const { request, undoing } = this.progress;
    this.followDefaults();
    if (request) await this.send(request);
    if (undoing) await this.undo(undoing.redo);
  }

  async save(paths: string[], replace?: Record<string, string>): Promise<void> {
    const places = await this.placesOf(paths);
    const { written = [], skipped = [] } = (replace && this.progress.result) ?? {};
    this.keep({ earlier: { written, skipped: skipped.filter(({ path }) => !paths.includes(path)) } });
    const request: SaveRequest = { id: randomId(), values: {}, defaults: {}, places, replace };
    request.controllers = this.controllersAt(paths);
    for (const path of paths) {
      const cell = this.store.cells.get(path);
      if (isPageEdit(path)) places[path] ??= { problem: GONE };
      const value = cell?.value ?? (places[path] && this.store.edits.values.get(path));
      if (isTweakValue(value)) request.values[path] = value;
      if (cell) request.defaults[path] = cell.declaration.default;
      if (cell && isEncoded(cell.declaration)) (request.encoded ??= []).push(path);
    }
    return this.send(request);
  }

  /** A held key asks faster than the server answers, so each waits for the one before. */
  undo(redo: boolean): Promise<unknown> {
    return (this.turn = this.turn.then(() => this.step(redo)));
  }

  private async placesOf(paths: string[]): Promise<Places> {
    const styles = paths.filter(needsPlace);
    return styles.length ? this.findPlaces(styles) : {};
  }

  async openInEditor(path: string): Promise<void> {
    await post('open', {
      path,
      places: await this.placesOf([path]),
      controllers: this.controllersAt([path]),
    });
  }

  private controllersAt(paths: string[]): SaveRequest['controllers'] {
    const found = paths.flatMap((path) => {
      const { origin } = (this.store.cells.get(path)?.declaration.options ?? {}) as { origin?: string };
      return origin ? [[path, JSON.parse(origin)]] : [];
    });
    return found.length ? Object.fromEntries(found) : undefined;
  }

  /** Ends the edits whose values the page now has without them. */
  private arrived(paths: string[]): void {
    const { toClear = {} } = this.progress;
    if (!paths.some((path) => path in toClear)) return;
    this.keep({ toClear: without(toClear, paths) });
    // An edit made since the save stays, also while a set that is being tried on hides it.
    const spent = paths.filter((path) => {
      const [cell, edit] = [this.store.cells.get(path), this.store.edits.values.get(path)];
      return edit !== undefined && (cell ? editedValue(cell.declaration, edit) : edit) === toClear[path];
    });
    if (spent.length) this.store.edit(spent.map((path) => [path, undefined]));
  }

  keep(change: Progress): void {
    keepForTab('save', Object.assign(this.progress, change));
    this.store.announce();
  }

  /** The request stays noted if the page is leaving, so that the next one asks again. */
  private async post(action: string, noted: 'request' | 'undoing'): Promise<SaveResult> {
    let isLeaving = false;
    const leaving = (): unknown => (isLeaving = true);
    window.addEventListener('beforeunload', leaving);
    try {
      return await post<SaveResult>(action, this.progress[noted]);
    } catch (error) {
      if (!isLeaving) this.keep({ [noted]: undefined });
      throw error;
    } finally {
      window.removeEventListener('beforeunload', leaving);
    }
  }

  private async send(request: SaveRequest): Promise<void> {
    this.keep({ request, result: undefined });
    const { written, skipped } = await this.post('save', 'request');
    const { earlier, replaced } = this.progress;
    const values = Object.fromEntries(written.map(({ path, value }) => [path, value]));
    this.keep({
      request: undefined,
      result: {
        written: [...written, ...(earlier?.written ?? [])],
        skipped: [...skipped, ...(earlier?.skipped ?? [])],
      },
      replaced: { ...replaced, ...request.defaults },
      ...(written.length > 0 && { ...this.afterWriting(request.id, values), undone: [] }),
    });
  }

  private afterWriting(id: string, values: TweakValues): Progress {
    const { saves = [], toClear, toRestore } = this.progress;
    return {
      saves: [...saves, { id, values, number: (saves.at(-1)?.number ?? 0) + 1 }].slice(-MOST_SAVES),
      // Inspect ends its own edits, since only it can tell that the page shows them.
      toClear: { ...toClear, ...without(values, Object.keys(values).filter(isPageEdit)) },
      toRestore: without(toRestore, Object.keys(values)),
    };
  }

  private async step(redo: boolean): Promise<void> {
    const from = redo ? 'undone' : 'saves';
    const save = this.progress[from]?.at(-1);
    if (!save) return;
    const { id, values } = save;
    const paths = Object.keys(values);
    this.keep({ undoing: { id, redo } });
    try {
      const answer = await this.post('undo', 'undoing');
      const { toClear, toRestore, undone = [] } = this.progress;
      const skipped = paths.flatMap((path) => answer.skipped.map((why) => ({ ...why, path })));
      const effect = redo
        ? this.afterWriting(id, values)
        : {
            undone: [...undone, save],
            toClear: without(toClear, paths),
            toRestore: { ...toRestore, ...values },
          };
      // One that is refused is dropped, so that it does not bar the steps before it.
      this.keep({
        undoing: undefined,
        result: { ...answer, skipped },
        [from]: this.progress[from]?.slice(0, -1),
        ...(!skipped.length && effect),
      });
    } catch (error) {
      const skipped = paths.map((path) => ({ path, reason: messageOf(error), advice: 'Try again.' }));
      this.keep({ result: { written: [], skipped, isUndo: !redo } });
    }
  }

  private followDefaults(): void {
    const { toClear = {}, toRestore = {}, replaced = {} } = this.progress;
    const { cells, edits } = this.store;
    this.arrived(
      Object.keys(toClear).filter((path) => {
        const now = cells.get(path)?.declaration.default;
        // A CSS tool may respell what was written, as `#0000ff` to `#00f`.
        const isRespelled = needsPlace(path) && now !== undefined && now !== (replaced[path] ?? now);
        return now === toClear[path] || isRespelled;
      }),
    );
    const due = Object.keys(toRestore).filter(
      (path) => cells.get(path)?.isWorthSaving(toRestore[path]) ?? true,
    );
    if (!due.length) return;
    this.keep({ toRestore: without(toRestore, due) });
    this.store.edit(due.filter((path) => !edits.values.has(path)).map((path) => [path, toRestore[path]]));
  }
}
