import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { readVariablePath } from '../../css-variables/naming.js';
import type { SaveRequest } from '../../dev/protocol.js';
import { messageOf, quote } from '../../errors.js';
import type { SaveResult } from '../../setup.js';
import { isTweakValue } from '../../tweaks/kinds/kind.js';
import type { TweakValue } from '../../tweaks/types.js';
import { literalOf } from '../static-value.js';
import type { Site } from './call-sites.js';
import { type CssSite, cssSitesIn, cssValueFor, saysDefault } from './css-sites.js';
import { readOwnFile, writeAtomically } from './project-files.js';
import { type SiteIndex, withoutBom } from './site-index.js';
import { obstacle, writeDefaults } from './write-default.js';

export interface Project {
  root: string;
  index: SiteIndex;
  /** The CSS files that the dev server has served. */
  stylesheets(): string[];
}

type Change = { file: string; where: string; path: string; value: TweakValue } & (
  { site: Site } | { css: CssSite; text: string }
);

/** Where a CSS variable is declared. */
export function findVariable(project: Project, path: string): (CssSite & { file: string })[] {
  return project.stylesheets().flatMap((file) =>
    cssSitesIn(readFileSync(file, 'utf8'))
      .filter((site) => site.path === path)
      .map((site) => ({ ...site, file })),
  );
}

/** Makes each value the default at its sites, or says why not. A value is written at all of its sites or at none. */
export function save(project: Project, { values, defaults }: SaveRequest): SaveResult {
  const result: SaveResult = { written: [], skipped: [] };
  const byFile = new Map<string, Change[]>();
  for (const [path, value] of Object.entries(values)) {
    try {
      if (!isTweakValue(value)) throw new Error(`${quote(value)} is not text, a number, true or false`);
      const changes = readVariablePath(path)
        ? cssChanges(project, path, value, defaults[path])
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
    const isSame = withoutBom(readOwnFile(root, site.file)) === withoutBom(index.textOf(site.file) ?? '');
    // The second case is a page that has missed an update which the server has had.
    const isStale =
      !isSame || (seen !== undefined && !written.includes(undefined) && !written.includes(seen));
    const problem =
      obstacle(site, value) ?? (isStale ? 'its file has changed since the page loaded it' : undefined);
    if (problem) throw new Error(`${problem} (${where})`);
    return { file: site.file, where, path, value, site };
  });
}

function cssChanges(project: Project, path: string, value: TweakValue, seen: unknown): Change[] {
  const all = findVariable(project, path);
  if (!all.length) throw new Error('it is in no .css file that the dev server has served');
  const site = all.findLast((candidate) => saysDefault(candidate, seen));
  if (!site) throw new Error('its file has changed since the page loaded it');
  readOwnFile(project.root, site.file);
  const text = cssValueFor(site, value);
  if (text === undefined) throw new Error(`${quote(value)} is not one CSS value`);
  return [
    { file: site.file, where: project.index.place(site.file, site.line), path, value, css: site, text },
  ];
}

function writeFile({ root, index }: Project, file: string, changes: Change[]): void {
  const onDisk = readOwnFile(root, file);
  // The positions are those of the text as it was served, which may have lost its byte-order mark.
  const served = index.textOf(file);
  const text = new MagicString(served ?? onDisk);
  writeDefaults(
    text,
    changes.filter((change) => 'site' in change),
  );
  for (const change of changes)
    if ('css' in change) text.overwrite(change.css.start, change.css.end, change.text);
  // Reading it first proves that it still parses.
  if (served !== undefined) index.read(file, text.toString());
  writeAtomically(
    file,
    onDisk.slice(0, onDisk.length - withoutBom(onDisk).length) + withoutBom(text.toString()),
  );
}
