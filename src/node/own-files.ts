import { existsSync, readdirSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const toPosix = (path: string): string => path.replaceAll('\\', '/');

/** A module of this package, by its path from the package's root without the extension. */
export function ownFile(name: string): string {
  return toPosix(
    fileURLToPath(new URL(`../../${name}${extname(fileURLToPath(import.meta.url))}`, import.meta.url)),
  );
}

/** The entry points that have an inert twin. */
export const TWINS: Record<string, { live: string; inert: string }> = Object.fromEntries(
  readdirSync(dirname(ownFile('src/entries/any')))
    .filter((name) => existsSync(ownFile(`src/entries/${name}/production`)))
    .map((name) => [
      name === 'tweaklens' ? name : `tweaklens/${name}`,
      { live: `src/entries/${name}/index`, inert: `src/entries/${name}/production` },
    ]),
);

/** Their names, as the source of a pattern. */
export const ANY_TWIN = `(${Object.keys(TWINS).join('|')})`;
/** A file without this is never parsed. */
export const MENTION = new RegExp(`["']${ANY_TWIN}["']`);
