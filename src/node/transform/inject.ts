import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MagicString from 'magic-string';
import { type Setup, SETUP_KEY } from '../../base/setup.js';
import type { PluginOptions } from '../options.js';
import { TWINS } from '../own-files.js';
import { type Source, startOf } from './parse.js';

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    // A project need not have a package.json, or be in git.
    return undefined;
  }
}

/** What the page is told about its project. */
export function describeProject(
  root: string,
  mode: string,
  isServed: boolean,
  options: PluginOptions,
): Setup {
  const manifest = attempt(
    () => JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<string, string>,
  );
  const git = (): string =>
    execFileSync('git', ['rev-parse', '--short', 'HEAD'], { cwd: root, stdio: 'pipe' }).toString().trim();
  // Many projects keep their template's name, so on a dev server the folder counts too. A deployed build has an origin of its own.
  const folder = isServed ? `-${createHash('sha256').update(root).digest('hex').slice(0, 6)}` : '';
  const { hotkey, gestures, launcher, theme, console } = options;
  const info = { Version: manifest?.version, Mode: mode, Commit: attempt(git), ...options.info };
  return {
    app: (manifest?.name ?? 'app') + folder,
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

/** Puts code before the statements of a file that imports the package, on the same line. */
export function injectInto(
  code: string,
  { program, statements, isComponent }: Source,
  line: string,
): MagicString | undefined {
  // Vite hands back the script that we put in a page, and a file may pass twice through a chain of loaders.
  if (program.scope.hasOwnBinding(MOUNT)) return undefined;
  const body = statements.map(({ node }) => node);
  const ours = body.find((node) => 'source' in node && Object.hasOwn(TWINS, node.source?.value ?? ''));
  // A component's first script may not be the one that runs first, but one that imports us is a place for imports.
  const first = isComponent ? ours : ours && body[0];
  return first && new MagicString(code).appendLeft(startOf(first), `${line};`);
}
