import MagicString from 'magic-string';
import { messageOf, quote } from '../../base/errors.js';
import type { SaveResult } from '../../base/setup.js';
import { isTweakValue } from '../../core/kinds/kind.js';
import type { TweakValue } from '../../core/types.js';
import type { SaveRequest, VariablePlace } from '../../link/protocol.js';
import { readVariablePath } from '../../tools/styles/naming.js';
import { literalOf } from '../transform/static-value.js';
import type { Site } from './call-sites.js';
import { type CssSite, cssValueFor } from './css-sites.js';
import { findVariable, type Stylesheets } from './find-variable.js';
import { readOwnFile, replaceContent } from './project-files.js';
import { type SiteIndex, withoutBom } from './site-index.js';
import { obstacle, writeDefaults } from './write-default.js';

export interface Project {
  root: string;
  index: SiteIndex;
  stylesheets: Stylesheets;
}

/** `before` is the text that the file had when the change was planned. */
type Change = { file: string; before: string; where: string; path: string; value: TweakValue } & (
  { site: Site } | { css: CssSite; text: string }
);

/** Makes each value the default at its sites, or says why not. A value is written at all of its sites or at none. */
export function save(project: Project, { values, defaults, places }: SaveRequest): SaveResult {
  const result: SaveResult = { written: [], skipped: [] };
  const byFile = new Map<string, Change[]>();
  for (const [path, value] of Object.entries(values)) {
    try {
      if (!isTweakValue(value)) throw new Error(`${quote(value)} is not text, a number, true or false`);
      const changes = readVariablePath(path)
        ? cssChanges(project, path, value, defaults[path], places?.[path])
        : codeChanges(project, path, value, defaults[path]);
      for (const change of changes) byFile.set(change.file, [...(byFile.get(change.file) ?? []), change]);
    } catch (error) {
      result.skipped.push({ path, reason: messageOf(error) });
    }
  }
  for (const [file, changes] of byFile) {
    try {
      writeFile(project, file, changes);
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

function codeChanges({ root, index }: Project, path: string, value: TweakValue, seen: unknown): Change[] {
  const sites = index.find(path);
  if (!sites.length)
    throw new Error('no call site has this path written out, with its template in the same file');
  const written = sites.map(({ given }) => given && literalOf(given)?.value);
  return sites.map((site) => {
    const where = index.where(site);
    const before = readOwnFile(root, site.file);
    const isSame = withoutBom(before) === withoutBom(index.textOf(site.file) ?? '');
    // The second case is a page that has missed an update which the server has had.
    const isStale =
      !isSame || (seen !== undefined && !written.includes(undefined) && !written.includes(seen));
    const problem =
      obstacle(site, value) ?? (isStale ? 'its file has changed since the page loaded it' : undefined);
    if (problem) throw new Error(`${problem} (${where})`);
    return { file: site.file, before, where, path, value, site };
  });
}

function cssChanges(
  project: Project,
  path: string,
  value: TweakValue,
  seen: unknown,
  place?: VariablePlace,
): Change[] {
  const site = findVariable(project.stylesheets, path, seen, place);
  const before = readOwnFile(project.root, site.file);
  const text = cssValueFor(site, value);
  if (text === undefined) throw new Error(`${quote(value)} is not one CSS value`);
  return [
    {
      file: site.file,
      before,
      where: project.index.place(site.file, site.line),
      path,
      value,
      css: site,
      text,
    },
  ];
}

function writeFile({ root, index }: Project, file: string, changes: Change[]): void {
  const onDisk = readOwnFile(root, file);
  // Two served files may be links to one.
  if (changes.some(({ before }) => before !== onDisk))
    throw new Error('it has just been changed under another name');
  // The positions are those of the text as it was served, which may have lost its byte-order mark.
  const served = index.textOf(file);
  const text = new MagicString(served ?? onDisk);
  writeDefaults(
    text,
    changes.filter((change) => 'site' in change),
  );
  for (const { css, text: value } of changes.filter((change) => 'css' in change)) {
    if (css.start === css.end) text.appendLeft(css.start, value);
    else text.overwrite(css.start, css.end, value);
  }
  // Reading it first proves that it still parses.
  if (served !== undefined) index.read(file, text.toString());
  try {
    replaceContent(
      file,
      onDisk.slice(0, onDisk.length - withoutBom(onDisk).length) + withoutBom(text.toString()),
    );
  } catch (error) {
    if (served !== undefined) index.read(file, served);
    throw error;
  }
}
