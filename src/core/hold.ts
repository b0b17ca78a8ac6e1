/**
 * A handle as one component sees it: with the default that this component declared. In production, and for
 * anything that is only shaped like a handle, that is the handle itself.
 * @param kept What this gave the component last time.
 */
export function hold<Held extends object>(handle: Held, kept?: Held): Held {
  return (handle as { hold?(kept?: Held): Held }).hold?.(kept) ?? handle;
}
