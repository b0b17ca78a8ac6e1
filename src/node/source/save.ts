import MagicString from 'magic-string';
import { messageOf, quote } from '../../base/errors.js';
import type { SaveResult } from '../../base/setup.js';
import { isTweakValue } from '../../core/kinds/kind.js';
import type { TweakValue } from '../../core/types.js';
import type { SaveRequest, VariablePlace } from '../../link/protocol.js';
import { readVariablePath } from '../../tools/styles/naming.js';
import { parseModules } from '../transform/parse.js';
import type { AppFiles } from './app-files.js';
import type { Site } from './call-sites.js';
import type { CodeSearch } from './code-search.js';
import { type CssSite, cssValueFor } from './css-sites.js';
import { findVariable } from './find-variable.js';
import { readOwnFile, replaceContent } from './project-files.js';
import { defaultAt, type FileSite } from './site-index.js';
import { obstacle, writeDefaults } from './write-default.js';

/** `before` is the text that the file had when the change was planned. */
type Change = { file: string; before: string; where: string; path: string; value: TweakValue } & (
  { site: Site } | { css: CssSite; text: string }
);

/** Makes each value the default at its sites, or says why not. A value is written at all of its sites or at none. */
export function save(
  app: AppFiles,
  search: CodeSearch,
  { values, defaults, places }: SaveRequest,
): SaveResult {
  const result: SaveResult = { written: [], skipped: [] };
  const byFile = new Map<string, Change[]>();
  for (const [path, value] of Object.entries(values)) {
    try {
      if (!isTweakValue(value)) throw new Error(`${quote(value)} is not text, a number, true or false`);
      const changes = readVariablePath(path)
        ? cssChanges(app, path, value, defaults[path], places?.[path])
        : codeChanges(app, search, path, value, defaults[path]);
      for (const change of changes) byFile.set(change.file, [...(byFile.get(change.file) ?? []), change]);
    } catch (error) {
      result.skipped.push({ path, reason: messageOf(error) });
    }
  }
  for (const [file, changes] of byFile) {
    try {
      writeFile(app, file, changes);
      result.written.push(...changes.map(({ path, value, where }) => ({ path, value, where })));
    } catch (error) {
      result.skipped.push(
        ...changes.map(({ path }) => ({
          path,
          reason: `its file could not be written: ${messageOf(error)}`,
        })),
      );
    }
  }
  return result;
}

function codeChanges(
  app: AppFiles,
  search: CodeSearch,
  path: string,
  value: TweakValue,
  seen: unknown,
): Change[] {
  const own = search.own(path);
  const sites = own.length ? own : [search.foreign(path) ?? []].flat();
  if (!sites.length) {
    const broken = search.broken(path);
    if (broken) throw new Error(`its file has a syntax error (${app.nameOf(broken.file)}: ${broken.fault})`);
    throw new Error('no call site has this path written out, with its template in the same file');
  }
  const served = sites.filter((site) => search.isServed(site));
  const running = served.length ? served : sites;
  const defaults = running.map(defaultAt);
  const isStale = seen !== undefined && !defaults.includes(undefined) && !defaults.includes(seen);
  // A page that has not been opened yet follows if it agrees, and is no reason to refuse.
  const follows = (site: FileSite): boolean => defaults.includes(defaultAt(site)) && !obstacle(site, value);
  return sites
    .filter((site) => running.includes(site) || follows(site))
    .map((site) => {
      const where = app.nameOf(site.file, site.call.line);
      readOwnFile(app.workspace, site.file);
      const problem =
        obstacle(site, value) ?? (isStale ? 'its file has changed since the page loaded it' : undefined);
      if (problem) throw new Error(`${problem} (${where})`);
      return { file: site.file, before: site.text, where, path, value, site };
    });
}

function cssChanges(
  app: AppFiles,
  path: string,
  value: TweakValue,
  seen: unknown,
  place?: VariablePlace,
): Change[] {
  const site = findVariable(app, path, seen, place);
  const before = readOwnFile(app.workspace, site.file);
  const text = cssValueFor(site, value);
  if (text === undefined) throw new Error(`${quote(value)} is not one CSS value`);
  return [{ file: site.file, before, where: app.nameOf(site.file, site.line), path, value, css: site, text }];
}

function writeFile(app: AppFiles, file: string, changes: Change[]): void {
  const onDisk = readOwnFile(app.workspace, file);
  if (changes.some(({ before }) => before !== onDisk)) throw new Error('it has just been changed');
  const text = new MagicString(onDisk);
  const inCode = changes.filter((change) => 'site' in change);
  writeDefaults(text, inCode);
  for (const { css, text: value } of changes.filter((change) => 'css' in change)) {
    if (css.start === css.end) text.appendLeft(css.start, value);
    else text.overwrite(css.start, css.end, value);
  }
  // This proves that it still parses.
  if (inCode.length) parseModules(text.toString(), file);
  replaceContent(file, text.toString());
}
