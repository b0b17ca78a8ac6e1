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
  tweaklens: { live: 'src/index', inert: 'src/production/index' },
  'tweaklens/overlay': { live: 'components/overlay/index', inert: 'src/production/overlay' },
  'tweaklens/elements': { live: 'components/elements/tl-elements', inert: 'src/production/elements' },
  'tweaklens/debug': { live: 'src/debug/index', inert: 'src/production/debug' },
  'tweaklens/flags': { live: 'src/flags/index', inert: 'src/production/flags' },
  'tweaklens/lit': { live: 'src/adapters/lit', inert: 'src/production/lit' },
};

/** Their names, as the source of a pattern. */
export const ANY_TWIN = `(${Object.keys(TWINS).join('|')})`;
/** A file without this is never parsed. */
export const MENTION = new RegExp(`["']${ANY_TWIN}["']`);
