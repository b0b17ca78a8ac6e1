import { report } from '../../base/errors.js';
import { Listeners } from '../../base/listeners.js';
import { isRecord } from '../../base/same-data.js';
import { keyPrefix } from '../../base/storage/local-shelf.js';
import { lookUp } from './json-provider.js';
import { LONGEST_WAIT } from './longest-wait.js';
import { registry } from './registry.js';
import type { Provider } from './types.js';

export interface RemoteOptions {
  /** Default: `'remote'`. */
  name?: string;
  /** How long a request may take, in milliseconds, or `Infinity`. Default: 5000. */
  timeout?: number;
  /** Milliseconds between refreshes. Default: none. */
  interval?: number;
  /** Whether to refresh when the user comes back to the tab. Default: `true`. */
  refreshOnReturn?: boolean;
  /** Passed to `fetch`, as for headers. Its `signal` ends the request under way, and all later ones. */
  request?: RequestInit;
}

export interface RemoteProvider extends Provider {
  /** Fetches again. Resolves to whether that worked, and never rejects. */
  refresh(): Promise<boolean>;
  /** Forgets the last reply, in storage too. */
  clear(): void;
}

/**
 * Flags from a JSON object at a URL. The last good reply is kept, so the next start has it at its first read.
 * @example remoteProvider('/flags.json', { interval: 60_000 })
 */
export function remoteProvider(
  url: string | URL,
  { name = 'remote', timeout = 5000, interval, refreshOnReturn = true, request }: RemoteOptions = {},
): RemoteProvider {
  const page = globalThis.document as Document | undefined;
  const changes = new Listeners(name);
  const stored = <Result>(use: (key: string) => Result): Result | undefined => {
    try {
      return use(keyPrefix('remote') + url);
    } catch {
      // No page, or storage that is blocked, full or damaged: the reply then lasts until the page is left.
      return undefined;
    }
  };
  let values: unknown = stored((key) => JSON.parse(`${localStorage.getItem(key)}`));
  const storedKeys = Object.keys(values ?? {});
  let asked = 0;
  let answered = 0;

  // Only what a flag is known to allow: one with `persist: false` may not have been declared yet.
  const keep = (): void => {
    const { keys } = registry();
    const allowed = [...storedKeys, ...keys.keys()].filter((key) => keys.get(key) !== false);
    const kept = Object.fromEntries(allowed.map((key) => [key, lookUp(values, key)]));
    stored((key) =>
      values ? localStorage.setItem(key, JSON.stringify(kept)) : localStorage.removeItem(key),
    );
  };
  const take = (reply: unknown, turn: number): void => {
    // A slow reply must not overwrite a later one.
    if (turn < answered) return;
    values = reply;
    answered = turn;
    keep();
    changes.emit();
  };

  const refresh = async (): Promise<boolean> => {
    const turn = ++asked;
    try {
      const signal = AbortSignal.timeout(Math.min(timeout, LONGEST_WAIT));
      const response = await fetch(url, {
        cache: 'no-cache',
        ...request,
        signal: request?.signal ? AbortSignal.any([request.signal, signal]) : signal,
      });
      const reply: unknown = response.ok && (await response.json());
      if (!isRecord(reply) || Array.isArray(reply))
        throw new TypeError(`Its answer (${response.status}) is no object.`);
      take(reply, turn);
      return true;
    } catch (error) {
      if (!request?.signal?.aborted) report(`${url} gave no flags`, error);
      return false;
    }
  };

  return {
    name,
    ready: refresh(),
    refresh,
    clear: () => take(undefined, ++asked),
    get: (key) => lookUp(values, key),
    subscribe(changed) {
      const life = new AbortController();
      const refreshIfSeen = (): unknown => page?.hidden || refresh();
      const timer = interval ? setInterval(refreshIfSeen, Math.min(interval, LONGEST_WAIT)) : undefined;
      // In Node it must not keep the process alive.
      timer?.unref?.();
      changes.add(changed, life.signal);
      registry().declared.add(keep, life.signal);
      if (refreshOnReturn) page?.addEventListener('visibilitychange', refreshIfSeen, life);
      return () => {
        clearInterval(timer);
        life.abort();
      };
    },
  };
}
