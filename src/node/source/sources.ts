import type { SaveResult } from '../../base/setup.js';
import { writeData } from '../../core/literal.js';
import type { SaveRequest, VariablePlace } from '../../link/protocol.js';
import { readVariablePath } from '../../tools/styles/naming.js';
import type { SourcePosition } from '../server/host.js';
import { AppFiles, type Hints, SCRIPT_FILE } from './app-files.js';
import { CodeSearch } from './code-search.js';
import { variableToOpen } from './find-variable.js';
import { save } from './save.js';
import { defaultAt, SiteIndex } from './site-index.js';

/** The part of a project that needs the parsers. All of it is synchronous, so that two saves cannot interleave. */
export class Sources {
  private readonly index = new SiteIndex();

  constructor(
    private readonly root: string,
    private readonly hints: Hints,
  ) {}

  save(request: SaveRequest): SaveResult {
    const app = new AppFiles(this.root, this.hints);
    return save(app, new CodeSearch(app, this.index), request);
  }

  declarationOf(path: string, place?: VariablePlace): SourcePosition | undefined {
    const app = new AppFiles(this.root, this.hints);
    if (readVariablePath(path)) return variableToOpen(app, path, place);
    const search = new CodeSearch(app, this.index);
    const site = search.own(path)[0] ?? search.foreign(path);
    return site && { file: site.file, line: site.call.line };
  }

  conflictsAmong(files: string[]): string[] {
    const app = new AppFiles(this.root, this.hints);
    const first = new Map<string, { where: string; written: string }>();
    return app.running(this.index.sitesIn(files), SCRIPT_FILE).flatMap((site) => {
      const value = defaultAt(site);
      if (value === undefined) return [];
      const own = { where: app.nameOf(site.file, site.call.line), written: writeData(value) };
      const other = first.get(site.path) ?? own;
      first.set(site.path, other);
      if (other.written === own.written) return [];
      return `${site.path} has two defaults: ${other.written} at ${other.where} and ${own.written} at ${own.where}. The one that ran last wins.`;
    });
  }
}
