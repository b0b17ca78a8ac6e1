import type { SaveResult } from '../../base/setup.js';
import type { SaveRequest, UndoRequest, VariablePlace } from '../../link/protocol.js';
import type { EditPlace, Origin, PixelsPerUnit, Preview, ScaleStep } from '../../tools/styles/edit-place.js';
import type { SourcePosition } from '../server/host.js';
import type { Hints } from './app-files.js';
import type { Located } from './controllers/find-default.js';
import type { Journal } from './journal.js';

export type { Hints } from './app-files.js';

/** An app's source on disk. */
export interface Project {
  root: string;
  /** Makes each value the default in the source, or says why not. */
  save(request: SaveRequest, controllers?: Record<string, Located>): Promise<SaveResult>;
  /** Takes a save back, or writes it again. */
  undo(request: UndoRequest): Promise<SaveResult>;
  /** What one save of these edits would do for each. */
  preview(edits: { value: string; place: EditPlace }[]): Promise<Preview[]>;
  /** Where what each describes is written. */
  origins(places: EditPlace[]): Promise<Origin[]>;
  /** The values that the app's Tailwind theme has for a property. */
  scale(request: { property: string; units: PixelsPerUnit }): Promise<ScaleStep[]>;
  /** Where a tweak or a CSS variable is declared. */
  declarationOf(path: string, place?: VariablePlace | Located): Promise<SourcePosition | undefined>;
  /** A message for each path that two call sites give different defaults. It parses only files that share a path. */
  conflicts(): Promise<string[]>;
}

/** Opening costs nothing: no file is listed or read, and no parser is loaded, until a method needs it. */
export function openProject(root: string, hints: Hints = {}): Project {
  const journal: Journal = new Map();
  let writing: Promise<unknown> = Promise.resolve();
  /** So that two saves cannot interleave. */
  const inTurn = (write: () => Promise<SaveResult>): Promise<SaveResult> =>
    (writing = writing.then(write, write));
  return {
    root,
    save: (request, controllers = {}) =>
      inTurn(async () => {
        const { look, save } = await import('./sources.js');
        return save(look(root, hints), { ...request, controllers }, journal);
      }),
    undo: (request) =>
      inTurn(async () => {
        const { look, undo } = await import('./sources.js');
        return undo(look(root, hints), journal, request);
      }),
    async preview(edits) {
      const { look, preview } = await import('./sources.js');
      return preview(look(root, hints), edits);
    },
    async origins(places) {
      const { learnAhead, look, originsOf } = await import('./sources.js');
      const app = look(root, hints);
      const origins = await originsOf(app, places);
      // An element with utilities has been picked, and its first edit is some seconds away.
      if (places.some((place) => place.in === 'utility')) setImmediate(() => void learnAhead(app));
      return origins;
    },
    async scale({ property, units }) {
      const [{ look }, { scaleOf }] = await Promise.all([
        import('./sources.js'),
        import('./tailwind/scale.js'),
      ]);
      return scaleOf(look(root, hints), property, units);
    },
    async declarationOf(path, place) {
      const { declarationOf, look } = await import('./sources.js');
      return declarationOf(look(root, hints), path, place);
    },
    async conflicts() {
      const files = (await import('./written-paths.js')).filesThatShareAPath(root, hints);
      if (!files.length) return [];
      const { conflictsAmong, look } = await import('./sources.js');
      return conflictsAmong(look(root, hints), files);
    },
  };
}
