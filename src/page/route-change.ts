/** Calls back when the address may have changed. */
export function onRouteChange(changed: () => void, signal: AbortSignal): void {
  for (const type of ['popstate', 'hashchange']) window.addEventListener(type, changed, { signal });
  // Only the Navigation API hears of a router's `pushState`. Without it, a click is the best sign.
  const { navigation } = window as { navigation?: EventTarget };
  if (navigation) navigation.addEventListener('currententrychange', changed, { signal });
  else
    window.addEventListener('click', () => setTimeout(() => signal.aborted || changed(), 300), {
      signal,
      capture: true,
    });
}
