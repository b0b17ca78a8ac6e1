import type { SaveResult } from '../../base/setup.js';
import type { SaveRequest, VariablePlace } from '../../link/protocol.js';
import type { SourcePosition } from '../server/host.js';
import type { Hints } from './app-files.js';
import type { Sources } from './sources.js';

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
  let opened: Promise<Sources> | undefined;
  const sources = (): Promise<Sources> =>
    (opened ??= import('./sources.js').then(({ Sources }) => new Sources(root, hints)));
  return {
    root,
    save: async (request) => (await sources()).save(request),
    declarationOf: async (path, place) => (await sources()).declarationOf(path, place),
    async conflicts() {
      const files = (await import('./shared-paths.js')).filesThatShareAPath(root, hints);
      return files.length ? (await sources()).conflictsAmong(files) : [];
    },
  };
}
