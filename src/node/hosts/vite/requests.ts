import type { ResolvedConfig, ViteDevServer } from 'vite';
import { REFRESH_KEY } from '../../../link/server/routers.js';
import { scopeRequests } from '../../server/values/request-scope.js';
import { scopeNitro } from './nitro.js';

const has = ({ plugins }: ResolvedConfig, prefix: string): boolean =>
  plugins.some(({ name }) => name.startsWith(prefix));

/** Gives the requests of an app that renders on the server their browser's edits. Returns the function that stops it. */
export function scopeViteRequests(
  { config, httpServer }: ViteDevServer,
  served: Set<string>,
): (() => void) | undefined {
  const { root, appType } = config;
  if (has(config, 'nuxt:')) return void scopeNitro(root, served);
  return scopeRequests({ root, server: httpServer, rendersPages: appType === 'custom' });
}

/** Code for the page, where the framework's way to fetch its data again has to be imported. */
export const refreshCode = (config: ResolvedConfig): string =>
  has(config, 'vite-plugin-sveltekit')
    ? `globalThis[Symbol.for('${REFRESH_KEY}')] = () => ` +
      `import('$app/navigation').then((kit) => (kit.refreshAll ?? kit.invalidateAll)());`
    : '';
