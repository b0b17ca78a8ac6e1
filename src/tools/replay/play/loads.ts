// The page loads of a run: which it may cause, where its addresses point, and when the page is on its way out.
import { attempt } from '../../../base/errors.js';
import { realDate, realNow } from '../../../base/real-time.js';
import { keepForTab, readForTab } from '../../../base/storage/tab-shelf.js';
import type { Flow } from '../flow.js';
import { isAnswering } from '../made-up.js';
import { navigationOf, pathOf } from '../navigation.js';
import { isOwnAddress } from './origin-guard.js';

/** Where dev servers are: this machine, the local network, and the names kept for such use. */
const LOCAL =
  /^(localhost|\[::1\]|(127|10|0)(\.\d+){3}|(192\.168|169\.254|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))(\.\d+){2}|.+\.(local|localhost))$/;
/** How long after a step a load is still its doing. */
const CAUSE_MS = 10_000;
const STREAK = { name: 'replay-loads', most: 2, forgottenAfter: 60_000 };

export interface LoadOptions {
  fresh?: boolean | undefined;
  loads?: boolean | undefined;
  byPerson?: boolean | undefined;
  byPaths?: boolean | undefined;
}

export class Loads {
  /** How often the address has changed without a load. */
  moves = 0;
  readonly fresh: boolean;
  readonly #home: string | undefined;
  readonly #ban: string | undefined;
  readonly #streak: number;
  readonly #isLoop: boolean;
  #actedAt = -Infinity;
  #leavingAt: number | undefined;
  #isByPage = false;

  /** @param isResumed Its earlier load has been counted. */
  constructor(flow: Flow, options: LoadOptions, isResumed: boolean) {
    this.fresh = !!options.fresh;
    const first = flow.steps.find((step) => step.type === 'navigate');
    const home = first && attempt(() => new URL(first.url));
    this.#home =
      home && /^https?:$/.test(home.protocol) && (options.byPaths || LOCAL.test(home.hostname))
        ? home.origin
        : undefined;

    const last = readForTab<{ count: number; at: number }>(STREAK.name);
    const count = last && realDate() - last.at < STREAK.forgottenAfter ? last.count : 0;
    const byPerson = options.byPerson ?? navigator.userActivation?.isActive;
    this.#streak = isResumed ? count : byPerson ? 0 : count + 1;
    this.#isLoop = options.loads === false;
    if (this.#isLoop) this.#ban = 'This step would load a page, which this run may not do';
    else if (this.#streak > STREAK.most && !isResumed)
      this.#ban =
        'Runs that nobody started have loaded the page twice in a row, so this one may not. Start it yourself';
  }

  /** An address of the flow, as one of this origin. Throws if it is another's. */
  resolve(address: string): URL {
    const url = attempt(() => new URL(address, location.href));
    const isHome = url && /^https?:$/.test(url.protocol) && url.origin === this.#home;
    // Joined as text, since a path may start with two slashes.
    if (url && (isHome || isOwnAddress(url))) return new URL(location.origin + pathOf(url));
    throw new Error(leavesOrigin(address));
  }

  /** Throws if the run may not load a page. */
  assertAllowed(): void {
    if (this.#ban) throw new Error(`${this.#ban}.`);
  }

  acted(): void {
    this.#actedAt = realNow();
  }

  /** Whether a load has begun. One that ends as a download never unloads the page, so this wears off. */
  isLeaving(patience: number): boolean {
    if (this.#leavingAt !== undefined && realNow() - this.#leavingAt > patience) this.#leavingAt = undefined;
    return this.#leavingAt !== undefined;
  }

  /** Watches until `signal` aborts. `refused` hears of a load that was cancelled. */
  watch(signal: AbortSignal, refused: (reason: string) => void): void {
    const navigation = navigationOf();
    const isRecent = (): boolean => realNow() - this.#actedAt < CAUSE_MS;
    let isDownload = false;
    addEventListener('beforeunload', () => isDownload || (this.#leavingAt = realNow()), { signal });
    navigation?.addEventListener('currententrychange', () => this.moves++, { signal });
    navigation?.addEventListener(
      'navigate',
      (event) => {
        isDownload = event.downloadRequest !== null;
        if (event.destination.sameDocument || event.userInitiated || isDownload || !isRecent()) return;
        this.#isByPage = true;
        // While a flow loops, a reload between steps is most likely the dev server's. It ends the run, and so cannot repeat.
        const isDevServer = this.#isLoop && event.navigationType === 'reload' && !isAnswering();
        if (!this.#ban || !event.cancelable || isDevServer) return;
        event.preventDefault();
        refused(`${this.#ban}.`);
      },
      { signal },
    );
  }

  /** At `pagehide`: whether the run should go on in the next page. A person's reload ends it. */
  leave(isExpected: boolean): boolean {
    const sinceAction = (this.#leavingAt ?? realNow()) - this.#actedAt;
    const isOurs = navigationOf() ? this.#isByPage : isExpected || sinceAction < 1000;
    if (isOurs) keepForTab(STREAK.name, { count: this.#streak, at: realDate() });
    return isOurs && !this.#ban;
  }
}

export const leavesOrigin = (address: string): string =>
  `${address.length > 100 ? `${address.slice(0, 100)}…` : address} is not on this origin (${location.origin}), and a flow never leaves it.`;
