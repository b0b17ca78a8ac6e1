import type { SaveResult } from '../../base/setup.js';
import type { SaveRequest, VariablePlace } from '../../link/protocol.js';
import type { SourcePosition } from '../server/host.js';
import type { Hints } from './app-files.js';

export type { Hints } from './app-files.js';

/** An app's source on disk. */
export interface Project {
  root: string;
  /** Makes each value the default in the source, or says why not. */
  save(request: SaveRequest): Promise<SaveResult>;
  /** Where a tweak or a CSS variable is declared. */
  declarationOf(path: string, place?: VariablePlace): Promise<SourcePosition | undefined>;
  /** A message for each path that two call sites give different defaults. It parses only files that share a path. */
  conflicts(): Promise<string[]>;
}

/** Opening costs nothing: no file is listed or read, and no parser is loaded, until a method needs it. */
export function openProject(root: string, hints: Hints = {}): Project {
  return {
    root,
    async save(request) {
      const { look, save } = await import('./sources.js');
      return save(look(root, hints), request);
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
