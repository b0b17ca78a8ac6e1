import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MagicString from 'magic-string';
import { type Setup, SETUP_KEY } from '../../base/setup.js';
import type { PluginOptions } from '../options.js';
import { TWINS } from '../own-files.js';
import { scriptsIn } from './component-scripts.js';
import { languageOf } from './file-types.js';
import { COMMENT, importsIn, withoutComments } from './tokens.js';

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    // A project need not have a package.json, or be in git.
    return undefined;
  }
}

const manifestIn = (root: string): Record<string, string> | undefined =>
  attempt(() => JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<string, string>);

/** What a project's edits are kept under. */
export function appName(root: string, isServed: boolean): string {
  // Many projects keep their template's name, so on a dev server the folder counts too. A deployed build has an origin of its own.
  const folder = isServed ? `-${createHash('sha256').update(root).digest('hex').slice(0, 6)}` : '';
  return (manifestIn(root)?.name ?? 'app') + folder;
}

/** What the page is told about its project. */
export function describeProject(
  root: string,
  mode: string,
  isServed: boolean,
  options: PluginOptions,
): Setup {
  const git = (): string =>
    execFileSync('git', ['rev-parse', '--short', 'HEAD'], { cwd: root, stdio: 'pipe' }).toString().trim();
  const { hotkey, gestures, launcher, theme, console } = options;
  const info = { Version: manifestIn(root)?.version, Mode: mode, Commit: attempt(git), ...options.info };
  return {
    app: appName(root, isServed),
    options: { hotkey, gestures, launcher, theme, console, info },
  };
}

const MOUNT = '__tlMount';
export const SETUP = `globalThis[Symbol.for('${SETUP_KEY}')]`;

/** One line that leaves the setup on the page and mounts the overlay, once. `then` runs with the overlay as `overlay`. */
export function mountingCode(setup: Setup, then = ''): string {
  const data = JSON.stringify(setup).replaceAll('<', '\\u003c');
  // A frame of the app's own, in a page that has the overlay, gets no second launcher.
  const isInner = `(() => { try { return parent !== window && !!parent[Symbol.for('${SETUP_KEY}')]; } catch { return false; } })()`;
  return (
    `import { mountOverlay as ${MOUNT} } from 'tweaklens/overlay'; if (typeof document !== 'undefined' && !${SETUP}) { ` +
    `${SETUP} = ${data}; const overlay = ${isInner} ? {} : ${MOUNT}(); ${then} }`
  );
}

const GAP = `(?:\\s|${COMMENT.source})*`;
const DIRECTIVE = `(?:'[^'\\n]*'|"[^"\\n]*")(?:[ \\t]*;|(?=[ \\t]*(?:[\\r\\n]|/[/*])))`;
/** What has to stay before the first statement: a hashbang, comments with pragmas, and directives such as 'use client'. */
const PROLOGUE = new RegExp(`^\\uFEFF?(?:#!.*)?${GAP}(?:${DIRECTIVE}${GAP})*`);

/**
 * Puts code before the statements of a module that imports the package, on the same line. It uses no parser.
 * @param id The file, with or without a bundler's query.
 */
export function injectInto(code: string, id: string, line: string): MagicString | undefined {
  // Vite hands back the script that we put in a page, and a file may pass twice through a chain of loaders.
  if (code.includes(MOUNT) || code.includes(line)) return undefined;
  const language = languageOf(code, id);
  const importers = scriptsIn(code, language).filter(({ start, end }) =>
    importsIn(withoutComments(code.slice(start, end))).some(({ specifier }) =>
      Object.hasOwn(TWINS, specifier),
    ),
  );
  if (!importers.length) return undefined;
  const text = new MagicString(code);
  // The two scripts of a Vue or Svelte file become one module.
  for (const { start, end } of /^(vue|svelte)$/.test(language) ? importers.slice(0, 1) : importers)
    text.appendLeft(start + (PROLOGUE.exec(code.slice(start, end))?.[0].length ?? 0), `${line};`);
  return text;
}
