import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const sourceOf = ({ types }) => join(root, types.replace('./dist/', '').replace(/\.d\.(c?ts)$/, '.$1'));

/** Not the one-file build, and not what runs only in Node. */
const isForApps = (target) =>
  target.types &&
  target.default.includes('/entries/') &&
  !/'(node:|\.\.\/\.\.\/node\/)/.test(readFileSync(sourceOf(target), 'utf8'));

/** Each entry point that app code imports, and the source file of its live version, so that the demo and tests need no build. */
export const entrySources = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, target]) => isForApps(target))
    .map(([name, target]) => [manifest.name + name.slice(1), sourceOf(target)]),
);

/** The script behind a package's command. Running it with Node needs no shell and no PATH. */
export function bin(name, command = name) {
  const folder = join(root, 'node_modules', name);
  const { bin: scripts } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof scripts === 'string' ? scripts : scripts[command]);
}
