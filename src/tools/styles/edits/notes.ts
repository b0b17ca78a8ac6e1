import { attempt } from '../../../base/errors.js';
import { isRecord, sameData } from '../../../base/same-data.js';
import { LocalShelf } from '../../../base/storage/local-shelf.js';
import { keepForTab, readForTab } from '../../../base/storage/tab-shelf.js';

/** What this browser has learned about an edit. The edit works without it, so it goes in no link. */
export interface Note {
  /** The file that its rule was last found in. */
  module?: string;
  /** The element that it was made on, or first found on. */
  where?: string;
  /** Elements from the same tag that a save would leave alone, since another caller gives them their class or text. */
  others?: string[];
  /** What else a save of `value` would set. */
  also?: { value: string; sets: Record<string, string> };
  /** The Sass or Less variable that a save is to write. */
  variable?: string;
}

const [ENDED, MOST_ENDED] = ['ended-edit-notes', 200];

export class Notes {
  private readonly shelf = new LocalShelf('edit-note');
  private readonly notes = new Map<string, Note>();
  private readonly ended =
    attempt(() => new Map(readForTab<[string, Note][]>(ENDED))) ?? new Map<string, Note>();

  constructor() {
    for (const path of this.shelf.names()) {
      const note = this.shelf.read(path);
      this.notes.set(path, isRecord(note) ? note : {});
    }
  }

  of(path: string): Note {
    return this.notes.get(path) ?? {};
  }

  add(path: string, more: Note): void {
    const note = { ...this.of(path), ...more };
    if (sameData(note, this.of(path))) return;
    this.notes.set(path, note);
    this.shelf.write(path, note);
  }

  /** Puts away the notes of edits that have ended, and takes out those of edits that are back, as after Undo. */
  follow(paths: ReadonlySet<string>): void {
    const before = [...this.ended.keys()];
    for (const [path, note] of this.ended) {
      // An edit that is made anew has its note by now.
      if (paths.has(path) && this.ended.delete(path) && !this.notes.has(path)) this.add(path, note);
    }
    for (const [path, note] of this.notes) {
      if (paths.has(path)) continue;
      this.notes.delete(path);
      this.shelf.write(path, undefined);
      this.ended.set(path, note);
    }
    // A save may reload the page.
    if (!sameData(before, [...this.ended.keys()])) keepForTab(ENDED, [...this.ended].slice(-MOST_ENDED));
  }
}
