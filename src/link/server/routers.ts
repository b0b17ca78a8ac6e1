// Each framework's way to fetch a page's server data again, with no reload.
import { realNow } from '../../base/real-time.js';

/** Resolves once the new data has come. */
export type Refresh = () => Promise<unknown>;

/** What the frameworks leave on `window` in development. */
interface Globals {
  next?: { router?: { refresh?(): void; asPath: string; replace(...args: unknown[]): Promise<unknown> } };
  useNuxtApp?(): { hooks: { callHookParallel(name: string): Promise<unknown> } };
  __reactRouterDataRouter?: { revalidate: Refresh };
}

/** Where a host puts a refresh that has to be imported, as SvelteKit's has. */
export const REFRESH_KEY = 'tweaklens.refresh.v1';

/** The App Router does not say when it is done, but its request shows. */
async function refreshAppRouter(refresh: () => void): Promise<void> {
  // Before it has hydrated, which adds this element, it reports a refresh as an error.
  while (!document.querySelector('next-route-announcer'))
    await new Promise((resolve) => setTimeout(resolve, 100));
  const asked = realNow();
  return new Promise((resolve) => {
    new PerformanceObserver((list, observer) => {
      if (!list.getEntries().some(({ name, startTime }) => startTime >= asked && /[?&]_rsc\b/.test(name)))
        return;
      observer.disconnect();
      resolve();
    }).observe({ type: 'resource' });
    refresh();
  });
}

export function findRefresh(): Refresh | undefined {
  const { next: { router } = {}, useNuxtApp, __reactRouterDataRouter: dataRouter } = globalThis as Globals;
  if (router?.refresh) return () => refreshAppRouter(() => router.refresh?.());
  // A change of the hash alone would fetch nothing.
  if (router && !location.hash) return () => router.replace(router.asPath, undefined, { scroll: false });
  if (useNuxtApp) return () => useNuxtApp().hooks.callHookParallel('app:data:refresh');
  if (dataRouter) return () => dataRouter.revalidate();
  return Reflect.get(globalThis, Symbol.for(REFRESH_KEY)) as Refresh | undefined;
}
