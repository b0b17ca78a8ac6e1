// Who imports whom, read quickly enough to do it at every start of the linter and the tests.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { root } from './project.js';

/** The file that a relative import means, as a path from the project's root. */
export function importedFile(importer, specifier) {
  const file = posix.join(posix.dirname(importer), specifier);
  return [file.replace(/js$/, 'ts'), file].find((path) => existsSync(root + path));
}

/** The project's own files that a file imports: at once, on first use or for their types. */
export function importsOf(file) {
  const code = readFileSync(root + file, 'utf8').replace(/^\s*(\/\/|\/?\*).*/gm, '');
  const found = code.matchAll(/\b(?:from|import)\s*\(?'(\.\.?\/[^']+\.c?js)'/g);
  return [...new Set([...found].flatMap(([, specifier]) => importedFile(file, specifier) ?? []))].filter(
    (other) => other !== file,
  );
}

/** Whether loading a file loads TypeScript. */
export function loadsTypeScript(file) {
  const reached = new Set([file]);
  for (const next of reached) {
    if (next.endsWith('.ts')) return true;
    for (const imported of importsOf(next)) reached.add(imported);
  }
  return false;
}
