import { LocalShelf } from '../../base/storage/local-shelf.js';
import { getStore } from '../../core/store.js';

/**
 * For an edited variable, the media query of the sheet that it was edited in, for as long as the edit lasts.
 * Without it, a light color would move into `dark.css` when the color scheme changes.
 */
export class EditedMedia {
  private readonly shelf = new LocalShelf('variable-media');
  /** Also in memory, since storage may be blocked. */
  private readonly queries = new Map<string, string>();
  private stopWatching: (() => void) | undefined;

  /** @param ended Called when an edit has gone, so that its row is free to follow the winner again. */
  constructor(private readonly ended: () => void) {
    for (const path of this.shelf.names()) this.get(path);
  }

  /** Another tab may have made the edit. */
  get(path: string): string | undefined {
    const stored = this.queries.has(path) || this.shelf.read(path);
    if (typeof stored === 'string') this.keep(path, stored);
    return getStore().edits.values.has(path) ? this.queries.get(path) : undefined;
  }

  keep(path: string, query: string): void {
    this.queries.set(path, query);
    this.shelf.write(path, query);
    this.stopWatching ??= getStore().watchers.add(() => this.prune());
  }

  private prune(): void {
    const gone = [...this.queries.keys()].filter((path) => !getStore().edits.values.has(path));
    for (const path of gone) {
      this.queries.delete(path);
      this.shelf.write(path, undefined);
    }
    if (!this.queries.size) {
      this.stopWatching?.();
      this.stopWatching = undefined;
    }
    if (gone.length) this.ended();
  }
}
