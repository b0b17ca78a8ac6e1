import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { UserConfig } from 'vite';
import { ownFile, TWINS } from '../../own-files.js';

/** What starts the overlay in a page. It is no entry point, but Vite bundles ahead only what has a package's name. */
export const START = 'tweaklens/start';

const WITHOUT_TWIN = ['share', 'inspect', 'measure', 'compare'];
/** Each of these entry points imports the package of its name, which an app need not have. */
const ADAPTERS = ['react', 'vue'];

/** The packages that the nearest package.json lists. */
function dependenciesAt(folder: string): string[] {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return dirname(folder) === folder ? [] : dependenciesAt(dirname(folder));
  try {
    const manifest = JSON.parse(readFileSync(file, 'utf8')) as Record<string, object | undefined>;
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  } catch {
    // Whoever needs the file says what is wrong with it.
    return [];
  }
}

/**
 * Has Vite bundle our entry points as it starts. Its scan does not see what we inject, and React Router has no scan.
 * A dependency that is found later costs the page a reload, and 504s for what it was loading.
 */
export function bundleAhead({ root = '', optimizeDeps }: UserConfig): UserConfig {
  const dependencies = dependenciesAt(resolve(root));
  const others = [...WITHOUT_TWIN, ...ADAPTERS.filter((name) => dependencies.includes(name))];
  const isExcluded = (name: string): boolean =>
    !!optimizeDeps?.exclude?.some((excluded) => `${name}/`.startsWith(`${excluded}/`));
  const names = [START, ...Object.keys(TWINS), ...others.map((name) => `tweaklens/${name}`)];
  return {
    resolve: { alias: [{ find: START, replacement: ownFile('components/overlay/start-under-vite') }] },
    optimizeDeps: { include: names.filter((name) => !isExcluded(name)) },
  };
}
