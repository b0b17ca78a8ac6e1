// Tells, without a parser, which files may get our API through other files. A wrong yes only costs a parse.
import { dirname } from 'node:path';
import { FileCache } from '../file-cache.js';
import { MENTION } from '../own-files.js';
import { resolveImport } from './resolve-import.js';
import { anyName, type Import, importsIn, namesIn, withoutComments } from './tokens.js';

/** A build asks about the same barrel for each of its files, so an answer is kept for this long. */
const KEEP_MS = 1000;
const answers = new Map<string, boolean>();
const targets = new Map<string, string | undefined>();
let answeredSince = 0;

/** @param use Makes the source of a pattern from that of the imported names. */
function isUsed(found: Import, code: string, use: (names: string) => string): boolean {
  const names = namesIn(found);
  return names.length > 0 && new RegExp(use(anyName(names))).test(code);
}

const aliased = (names: string): string => `=\\s*${names}`;
const exported = (names: string): string => `${aliased(names)}|\\bexport\\s*(default\\s+|\\{[^{}]*)${names}`;
const called = (names: string): string => `${aliased(names)}|${names}(\\s*\\.[\\w$]+)*\\s*[<(]`;

/** What a file imports and may hand on, or `true` if it imports us. */
const passedOn = new FileCache((text): true | string[] => {
  if (MENTION.test(text)) return true;
  const code = withoutComments(text);
  return importsIn(code)
    .filter((found) => found.keyword === 'export' || isUsed(found, code, exported))
    .map(({ specifier }) => specifier);
});

export function forgetReach(): void {
  answers.clear();
  targets.clear();
  answeredSince = Date.now();
}

function targetOf(specifier: string, importer: string): string | undefined {
  if (Date.now() - answeredSince > KEEP_MS) forgetReach();
  const key = `${dirname(importer)}\n${specifier}`;
  if (!targets.has(key)) targets.set(key, resolveImport(specifier, importer));
  return targets.get(key);
}

/** Whether a file may export something of ours. */
export function mayExportApi(file: string): boolean {
  if (Date.now() - answeredSince > KEEP_MS) forgetReach();
  const seen = new Set([file]);
  for (const next of seen) {
    const specifiers = answers.get(next) ?? passedOn.get(next);
    if (specifiers === true) return !!answers.set(file, true);
    for (const specifier of specifiers || []) seen.add(targetOf(specifier, next) ?? file);
  }
  for (const next of seen) answers.set(next, false);
  return false;
}

/** Whether a module may call our API, also through a barrel file or a template from another file. */
export function mayCallApi(text: string, file: string): boolean {
  if (MENTION.test(text)) return true;
  const code = withoutComments(text);
  return importsIn(code).some((found) => {
    const target = found.keyword === 'import' && targetOf(found.specifier, file);
    return !!target && mayExportApi(target) && isUsed(found, code, called);
  });
}
