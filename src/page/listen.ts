/**
 * Listens on the window in the capture phase: the one place that hears of an event before the page's own
 * listeners on the document can cancel or stop it.
 */
export function listenFirst<E extends Event = Event>(
  types: string,
  listener: (event: E) => void,
  options: { signal: AbortSignal; passive?: boolean },
): void {
  for (const type of types.split(' ')) {
    window.addEventListener(type, listener as EventListener, { capture: true, ...options });
  }
}

/** A controller that is also aborted when `parent` is. */
export function abortedWith(parent: AbortSignal): AbortController {
  const controller = new AbortController();
  if (parent.aborted) controller.abort();
  parent.addEventListener('abort', () => controller.abort(), { signal: controller.signal });
  return controller;
}
