import type { SaveResult } from '../../base/setup.js';
import type { UndoRequest } from '../../link/protocol.js';
import type { AppFiles } from './app-files.js';
import { readOwnFile, replaceContent } from './project-files.js';
import { Skip } from './skip.js';

const MOST_SAVES = 50;

/** What one save did. */
export interface Entry {
  written: SaveResult['written'];
  files: { file: string; before: string; after: string }[];
}

/** The last saves by their ids, oldest first. It lasts as long as the dev server. */
export type Journal = Map<string, Entry>;

export function note(journal: Journal, id: string, entry: Entry): void {
  if (entry.written.length) journal.set(id, entry);
  for (const old of [...journal.keys()].slice(0, -MOST_SAVES)) journal.delete(old);
}

/** Puts back all of a save's files or, if one has changed since, none. A refusal is one `skipped` with no path. */
export function undo(app: AppFiles, journal: Journal, { id, redo }: UndoRequest): SaveResult {
  const done: [file: string, text: string][] = [];
  try {
    const entry = journal.get(id);
    if (!entry) throw new Skip('the dev server has restarted since the save');
    const due = entry.files.flatMap(({ file, before, after }) => {
      const [from, to] = redo ? [before, after] : [after, before];
      const now = readOwnFile(app, file);
      if (now !== from && now !== to)
        throw new Skip('its file has changed since the save', ` (${app.nameOf(file)})`);
      return now === to ? [] : [{ file, from, to }];
    });
    for (const { file, from, to } of due) {
      replaceContent(file, to);
      done.push([file, from]);
    }
    return { written: entry.written, skipped: [], isUndo: !redo };
  } catch (error) {
    for (const [file, text] of done) replaceContent(file, text);
    const { message: reason, advice } = Skip.of(error);
    return { written: [], skipped: [{ path: '', reason, advice }], isUndo: !redo };
  }
}
