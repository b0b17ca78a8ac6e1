import { attempt } from '../../../base/errors.js';
import { getSetup } from '../../../base/setup.js';

/** What the clients of Vite, Next.js, Nuxt, Astro, webpack and Rspack ask their dev server for. */
const DEV_SERVER =
  /\/(@vite|@id|@fs|@react-refresh|node_modules|__vite|__open-in-editor|__nextjs|__nuxt_devtools__|__webpack|webpack-dev-server|rspack-dev-server|_?lazy-compilation-using|_next\/(webpack-hmr|hmr|static\/(development|webpack))|_nuxt\/builds\/meta\/dev\.json)|\.hot-update\.|_dev_hmr-client/;
const DEV_CLIENT = /@vite\/client|(webpack|rspack)[-/_]dev-server|WebSocketClient/;

const isLeftOut = ({ pathname }: URL): boolean =>
  pathname.includes('/__tweaklens') || DEV_SERVER.test(pathname);

/** The address of a request that is the app's own and goes over the network. */
export function listedUrl(given: unknown): URL | undefined {
  const url = attempt(() => new URL(given as string, document.baseURI));
  return url && /^(http|ws)/.test(url.protocol) && !isLeftOut(url) ? url : undefined;
}

/** Vite's socket has the address of the page, and webpack's one that an app might use too. */
export function isDevSocket({ pathname }: URL, protocols: unknown, site: Error): boolean {
  if (/^vite-(hmr|ping)$/.test(String(protocols))) return true;
  return !!getSetup()?.dev && pathname === '/ws' && DEV_CLIENT.test(site.stack ?? '');
}

/** Where this code was served from. Bundlers rewrite `import.meta.url`, or do not have it. */
let ownFolder: string | undefined;

/** Our own lazy parts are among the modules of the app's bundle, and no name tells them apart. */
export function isModuleOfBundle({ href, origin }: URL): boolean {
  ownFolder ??= /https?:\/\/[^\s?]*\//.exec(new Error().stack ?? '')?.[0];
  const isBeside = getSetup()?.dev ? origin === location.origin : !!ownFolder && href.startsWith(ownFolder);
  return (
    isBeside &&
    ![...document.scripts].some(({ src, dataset }) => src === href && !(dataset.webpack ?? dataset.rspack))
  );
}
