import MagicString from 'magic-string';
import { messageOf, quote } from '../../base/errors.js';
import type { SaveResult } from '../../base/setup.js';
import { isTweakValue } from '../../core/kinds/kind.js';
import type { SaveRequest } from '../../link/protocol.js';
import { readVariablePath } from '../../tools/styles/naming.js';
import { parseModules } from '../transform/parse.js';
import type { AppFiles } from './app-files.js';
import type { Change } from './change.js';
import { codeChanges } from './code-changes.js';
import { CodeSearch } from './code-search.js';
import { variableChanges } from './css/variable-changes.js';
import { readOwnFile, replaceContent } from './project-files.js';
import { Skip } from './skip.js';
import { addMissingParts } from './write-default.js';

/** Makes each value the default at its sites, or says why not. A value is planned for all of its sites or for none. */
export function save(app: AppFiles, { values, defaults, places, replace }: SaveRequest): SaveResult {
  const result: SaveResult = { written: [], skipped: [] };
  const skip = (path: string, error: unknown): void => {
    const {
      message: reason,
      advice,
      expression,
    } = error instanceof Skip ? error : new Skip('its file could not be written', `: ${messageOf(error)}`);
    result.skipped.push({ path, reason, advice, ...(expression && { expression }) });
  };
  const search = new CodeSearch(app);
  const byFile = new Map<string, Change[]>();
  for (const [path, value] of Object.entries(values)) {
    try {
      if (!isTweakValue(value))
        throw new Skip('the value does not fit', `: ${quote(value)} is not text, a number, true or false`);
      const edit = { path, value, seen: defaults[path], agreed: replace?.[path] };
      const changes = readVariablePath(path)
        ? variableChanges(app, edit, places?.[path])
        : codeChanges(app, search, edit);
      for (const change of changes) byFile.set(change.file, [...(byFile.get(change.file) ?? []), change]);
    } catch (error) {
      skip(path, error);
    }
  }
  for (const [file, changes] of byFile) {
    try {
      writeFile(app, file, changes);
      result.written.push(...changes.map(({ path, value, where }) => ({ path, value, where })));
    } catch (error) {
      for (const { path } of changes) skip(path, error);
    }
  }
  return result;
}

function writeFile(app: AppFiles, file: string, changes: Change[]): void {
  const onDisk = readOwnFile(app, file);
  if (changes.some(({ before }) => before !== onDisk))
    throw new Skip('its file has changed since the page loaded it', ` (${app.nameOf(file)})`);
  const text = new MagicString(onDisk);
  const replacements = changes.flatMap((change) => ('replacement' in change ? change.replacement : []));
  for (const one of replacements) {
    const { start, end, code } = one;
    // As with a mixin that two themes include, or a tweak within another's default.
    const isRival = (other: typeof one): boolean =>
      other.start < end && start < other.end && (other.code !== code || other.start !== start);
    if (replacements.some(isRival))
      throw new Skip('it is declared more than once', `: two edits go to one place in ${app.nameOf(file)}`);
    if (start === end) text.appendLeft(start, code);
    else text.overwrite(start, end, code);
  }
  addMissingParts(
    text,
    changes.filter((change) => 'missing' in change),
  );
  // This proves that it still parses.
  if (changes.some(({ path }) => !readVariablePath(path))) parseModules(text.toString(), file);
  if (text.toString() !== onDisk) replaceContent(file, text.toString());
}
