import { createRequire } from 'node:module';
import { join } from 'node:path';

function versionAt(root: string): string | undefined {
  try {
    return (createRequire(join(root, 'package.json'))('next/package.json') as { version: string }).version;
  } catch {
    // Some other tool is reading the config.
    return undefined;
  }
}

/** An older Next.js ignores `instrumentationClientInject`, so nothing would appear, and nothing would say why. */
export function checkVersion(root: string): void {
  const version = versionAt(root);
  if (version && version.localeCompare('16.3', 'en', { numeric: true }) < 0) {
    throw new Error(
      `tweaklens: withTweaklens needs Next.js 16.3 or later, and this app has ${version}. ` +
        'Upgrade it, or leave withTweaklens out and call mountOverlay() in a client component.',
    );
  }
}
