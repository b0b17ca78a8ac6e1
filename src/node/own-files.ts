import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const toPosix = (path: string): string => path.replaceAll('\\', '/');

/** A module of this package, by its path from the package's root without the extension. */
export function ownFile(name: string): string {
  return toPosix(
    fileURLToPath(new URL(`../../${name}${extname(fileURLToPath(import.meta.url))}`, import.meta.url)),
  );
}

/** The entry points that have an inert twin. */
export const TWINS: Record<string, { live: string; inert: string }> = {
  tweaklens: { live: 'src/entries/tweaklens/index', inert: 'src/entries/tweaklens/production' },
  'tweaklens/overlay': { live: 'src/entries/overlay/index', inert: 'src/entries/overlay/production' },
  'tweaklens/elements': { live: 'src/entries/elements/index', inert: 'src/entries/elements/production' },
  'tweaklens/debug': { live: 'src/entries/debug/index', inert: 'src/entries/debug/production' },
  'tweaklens/flags': { live: 'src/entries/flags/index', inert: 'src/entries/flags/production' },
  'tweaklens/lit': { live: 'src/entries/lit/index', inert: 'src/entries/lit/production' },
};

/** Their names, as the source of a pattern. */
export const ANY_TWIN = `(${Object.keys(TWINS).join('|')})`;
/** A file without this is never parsed. */
export const MENTION = new RegExp(`["']${ANY_TWIN}["']`);
