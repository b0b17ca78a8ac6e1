import type { TweakValue } from '../types.js';
import { LONGEST_WAIT } from './longest-wait.js';
import type { Provider } from './types.js';

interface Details {
  value: unknown;
  variant?: string;
  reason?: string;
  errorCode?: string;
}

/** The part of `@openfeature/web-sdk`'s client that is used, so that the types need no peer. */
export interface OpenFeatureClient {
  readonly providerStatus?: string;
  readonly metadata?: { readonly providerMetadata: { readonly name: string } };
  getBooleanDetails(key: string, fallback: boolean): Details;
  getNumberDetails(key: string, fallback: number): Details;
  getStringDetails(key: string, fallback: string): Details;
  getObjectDetails?(key: string, fallback: never): Details;
  addHandler(event: never, handler: () => void): void;
  removeHandler(event: never, handler: () => void): void;
}

const EVENTS = [
  'PROVIDER_READY',
  'PROVIDER_ERROR',
  'PROVIDER_CONFIGURATION_CHANGED',
  'PROVIDER_CONTEXT_CHANGED',
] as never[];

function evaluate(client: OpenFeatureClient, key: string, fallback: TweakValue): unknown {
  // Another type is handed on too: it may be for `parse`, or text that converts, or else it gets reported.
  for (const type of new Set([fallback.constructor, Object, String, Number, Boolean])) {
    const given = (type === Object ? {} : type(fallback)) as never;
    const { value, variant, reason, errorCode } = client[`get${type.name as 'String'}Details`](key, given);
    if (errorCode !== 'TYPE_MISMATCH')
      return errorCode || reason === 'DISABLED' || (reason === 'DEFAULT' && !variant && value === given)
        ? undefined
        : value;
  }
  return undefined;
}

/**
 * Flags from any service that has an OpenFeature provider. A flag is evaluated when the app reads it, and
 * then not again until the service reports a change.
 * @param options `timeout` is how long `setProviders` waits for the service, in milliseconds. Default: 5000.
 * @example openFeatureProvider(OpenFeature.getClient())
 */
export function openFeatureProvider(
  client: OpenFeatureClient,
  { name = 'openfeature', timeout = 5000 } = {},
): Provider {
  const answers = new Map<string, unknown>();
  const service = (): string | undefined => client.metadata?.providerMetadata.name;
  const isStarting = (): boolean => client.providerStatus === 'NOT_READY';
  return {
    name,
    onDemand: true,
    get(key, fallback) {
      // With the service's name, since the SDK says that one is ready just before it starts to use it.
      const question = JSON.stringify([service(), key, fallback]);
      if (isStarting()) return undefined;
      if (!answers.has(question)) answers.set(question, evaluate(client, key, fallback));
      return answers.get(question);
    },
    subscribe(this: { ready?: PromiseLike<unknown> }, changed) {
      let endWait: () => void;
      this.ready = new Promise<void>((resolve, reject) => {
        const timer = setTimeout(reject, Math.min(timeout, LONGEST_WAIT), 'timeout');
        endWait = () => resolve(clearTimeout(timer));
      });
      const heard = async (): Promise<void> => {
        answers.clear();
        // Until the SDK has done what it announces.
        await undefined;
        // A client that has been given no provider has nothing to wait for.
        if (!isStarting() || service() === 'No-op Provider') endWait();
        changed();
      };
      void heard();
      EVENTS.forEach((event) => client.addHandler(event, heard));
      return () => {
        EVENTS.forEach((event) => client.removeHandler(event, heard));
        endWait();
      };
    },
  };
}
