// The part of a project that needs the parsers.
import { writeData } from '../../core/literal.js';
import type { VariablePlace } from '../../link/protocol.js';
import { readVariablePath } from '../../tools/styles/naming.js';
import type { SourcePosition } from '../server/host.js';
import { forgetReach } from '../transform/reach.js';
import { AppFiles, type Hints, SCRIPT_FILE } from './app-files.js';
import { defaultAt } from './call-sites.js';
import { CodeSearch, sitesInFiles } from './code-search.js';
import { controllerPosition } from './controllers/controller-changes.js';
import type { Located } from './controllers/find-default.js';
import { lineOf, variableToOpen } from './css/find-variable.js';

export { undo } from './journal.js';
export { originsOf, preview } from './page-edits.js';
export { save } from './save.js';
export { learnAhead } from './tailwind/app-catalog.js';

/** The app's files as they are now, for one request. */
export function look(root: string, hints: Hints): AppFiles {
  forgetReach();
  return new AppFiles(root, hints);
}

export function declarationOf(
  app: AppFiles,
  path: string,
  place?: VariablePlace | Located,
): SourcePosition | undefined {
  if (place && 'frames' in place) return controllerPosition(app, place);
  if (readVariablePath(path)) {
    const variable = variableToOpen(app, path, place);
    return variable && { file: variable.file, line: lineOf(variable) };
  }
  const search = new CodeSearch(app);
  const site = search.own(path)[0] ?? search.foreign(path);
  return site && { file: site.file, line: site.call.line };
}

export function conflictsAmong(app: AppFiles, files: string[]): string[] {
  const first = new Map<string, { where: string; written: string }>();
  return app.running(sitesInFiles(files), SCRIPT_FILE).flatMap((site) => {
    const value = defaultAt(site);
    if (value === undefined) return [];
    const own = { where: app.nameOf(site.file, site.call.line), written: writeData(value) };
    const other = first.get(site.path) ?? own;
    first.set(site.path, other);
    if (other.written === own.written) return [];
    return `${site.path} has two defaults: ${other.written} at ${other.where} and ${own.written} at ${own.where}. The one that ran last wins.`;
  });
}
