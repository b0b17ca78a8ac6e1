import type { Provider } from './types.js';

interface Details {
  value: unknown;
  variant?: string;
  errorCode?: string;
}

/** The part of `@openfeature/web-sdk`'s client that is used, so that the types need no peer. */
export interface OpenFeatureClient {
  getBooleanDetails(key: string, fallback: boolean): Details;
  getNumberDetails(key: string, fallback: number): Details;
  getStringDetails(key: string, fallback: string): Details;
  addHandler(event: never, handler: () => void): void;
  removeHandler(event: never, handler: () => void): void;
}

const EVENTS = ['READY', 'CONFIGURATION_CHANGED', 'CONTEXT_CHANGED'].map(
  (name) => `PROVIDER_${name}` as never,
);

/**
 * Flags from any service that has an OpenFeature provider.
 * @example openFeatureProvider(OpenFeature.getClient())
 */
export function openFeatureProvider(client: OpenFeatureClient, { name = 'openfeature' } = {}): Provider {
  // Each asks with one of two defaults.
  const ways: Record<string, (key: string, second: boolean) => Details> = {
    boolean: (key, second) => client.getBooleanDetails(key, second),
    number: (key, second) => client.getNumberDetails(key, Number(second)),
    string: (key, second) => client.getStringDetails(key, second ? ' ' : ''),
  };
  return {
    name,
    get(key, fallback) {
      // Another type is handed on too: it may be text that converts, or else it gets reported.
      for (const type of new Set([typeof fallback, ...Object.keys(ways)])) {
        const { value, variant, errorCode } = ways[type]?.(key, false) ?? {};
        if (errorCode === 'TYPE_MISMATCH') continue;
        // A flag that is disabled, or a client with no provider, only echoes the default.
        const isEcho = !value && !variant && ways[type]?.(key, true).value !== value;
        return errorCode || isEcho ? undefined : value;
      }
      return undefined;
    },
    subscribe(changed) {
      // The SDK says that a provider is ready just before it starts to use it.
      const soon = (): void => queueMicrotask(changed);
      for (const event of EVENTS) client.addHandler(event, soon);
      return () => EVENTS.forEach((event) => client.removeHandler(event, soon));
    },
  };
}
