import { report } from '../../base/errors.js';
import { Listeners } from '../../base/listeners.js';
import { pageWide } from '../../base/page-wide.js';
import type { Provider } from './types.js';

export const REGISTRY = 'flags.v1';

/** The page's providers, and who depends on them. */
export const registry = () =>
  pageWide(REGISTRY, () => ({
    providers: [] as readonly Provider[],
    stops: [] as (undefined | (() => void))[],
    /** Whether the first `setProviders` has settled. */
    settled: false,
    /** Emits when any provider's values may have changed. */
    changes: new Listeners('a flag'),
    /** Each declared key, and whether it may be stored. `declared` emits when that changes. */
    keys: new Map<string, boolean>(),
    declared: new Listeners('a provider'),
    reported: new Set<string>(),
  }));

/** Values are asked for on every read, and one complaint is enough. */
export function reportOnce(what: string, cause: unknown): void {
  if (!registry().reported.has(what)) report(what, cause);
  registry().reported.add(what);
}

/**
 * Replaces the providers. They are asked in order, and from now on. Resolves once each is ready, or has failed.
 * @example await setProviders([remoteProvider('/flags.json'), jsonProvider(config)]);
 */
export async function setProviders(providers: readonly Provider[]): Promise<void> {
  if (providers.some((provider) => !provider?.get)) throw new TypeError('a provider has no get');
  const state = registry();
  const changed = (): void => state.changes.emit();
  for (const stop of state.stops.splice(0)) stop?.();
  const mine = (state.providers = [...providers]);
  const starting = mine.map(async (provider) => {
    try {
      state.stops.push(provider.subscribe?.(changed));
      await provider.ready;
    } catch (error) {
      report(`the provider ${provider.name} did not start`, error);
    }
  });
  changed();
  await Promise.all(starting);
  // Providers that have replaced these may still be starting.
  state.settled ||= state.providers === mine;
  changed();
}
