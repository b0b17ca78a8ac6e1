import type { ResolvedConfig, ViteDevServer } from 'vite';
import { REFRESH_KEY } from '../../../link/server/routers.js';
import { scopeRequests } from '../../server/values/request-scope.js';
import { runsIn } from './frameworks.js';
import { scopeNitro } from './nitro.js';
import { appRootOf } from './paths.js';

/** Gives the requests of an app that renders on the server their browser's edits. Returns the function that stops it. */
export function scopeViteRequests(
  { config, httpServer }: ViteDevServer,
  served: Set<string>,
): (() => void) | undefined {
  const root = appRootOf(config);
  if (runsIn(config, 'nuxt')) return void scopeNitro(root, served);
  return scopeRequests({ root, server: httpServer, rendersPages: config.appType === 'custom' });
}

/** Code for the page, where the framework's way to fetch its data again has to be imported. */
export const refreshCode = (config: ResolvedConfig): string =>
  runsIn(config, 'sveltekit')
    ? `globalThis[Symbol.for('${REFRESH_KEY}')] = () => ` +
      `import('$app/navigation').then((kit) => (kit.refreshAll ?? kit.invalidateAll)());`
    : '';
