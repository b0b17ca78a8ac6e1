import { hookDateNow } from '../../../base/real-time.js';
import type { Setup } from '../../../base/setup.js';
import { ROUTE } from '../../../link/protocol.js';
import { SETUP } from '../../transform/inject.js';
import { pageFile } from './prebuilt.js';

export const CLIENT = 'virtual:tweaklens/client';
export const REMOTE = 'virtual:tweaklens/remote';

const quoted = (name: string): string => JSON.stringify(pageFile(name));

/** The source of each virtual module. `setup` is the code of the page's setup. */
const MODULES: Record<string, (setup: string) => string> = {
  [`\0${CLIENT}`]: (setup) =>
    `import { start } from ${quoted('components/overlay/start')}; start(${setup}, import.meta.hot);`,
  [`\0${REMOTE}`]: (setup) =>
    `import { showRemotePage } from ${quoted('components/remote/tl-remote-page')};` +
    `showRemotePage(import.meta.hot, ${SETUP} = ${setup});`,
};

export const isPageModule = (id: string): boolean => Object.hasOwn(MODULES, id);

export function pageModule(id: string, setup: Setup, route: string): string | undefined {
  // The page may be a backend's. The module is always Vite's.
  const routesUrl = `new URL(import.meta.url).origin + ${JSON.stringify(route)}`;
  return MODULES[id]?.(`{ ...${JSON.stringify(setup)}, routesUrl: ${routesUrl} }`);
}

/** Every framework loads Vite's client, also one that serves the HTML itself. So that is what loads ours. */
export const isViteClient = (file: string, code: string): boolean =>
  file.endsWith('/client/client.mjs') && code.includes('createHotContext');

export const loadingCode = (url: string): string =>
  `if (typeof document !== 'undefined' && !location.pathname.includes('${ROUTE}')) ` +
  // The app's modules do not wait for that import.
  `(${String(hookDateNow)})(), import(/* @vite-ignore */ String(${JSON.stringify(url)}));`;
