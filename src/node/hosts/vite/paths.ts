import { posix } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { ROUTE } from '../../../link/protocol.js';
import { packageFolderOf } from '../../packages.js';
import { runsIn } from './frameworks.js';

/** The folder that files are named from. Nuxt gives Vite a folder within it. */
export const appRootOf = (config: ResolvedConfig): string =>
  (runsIn(config, 'nuxt') && packageFolderOf(config.root)) || config.root;

/** The path of the app's first page. */
export function homeOf(config: ResolvedConfig): string {
  const { base, define } = config;
  // Nuxt's base is that of its assets, one folder down. Astro keeps its base from Vite.
  if (runsIn(config, 'nuxt')) return posix.join(base, '../');
  const astroBase: unknown = runsIn(config, 'astro') && define?.['import.meta.env.BASE_URL'];
  return typeof astroBase === 'string' ? (JSON.parse(astroBase) as string) : base;
}

/** Our routes lie under the app's base, since a proxy or a parent server may pass on nothing else. */
export const routeOf = (config: ResolvedConfig): string => posix.join(homeOf(config), ROUTE);

/** Where a page loads one of our virtual modules from. */
export const urlOf = ({ base }: ResolvedConfig, id: string): string => `${base}@id/__x00__${id}`;
