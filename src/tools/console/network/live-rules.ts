import { declare } from '../../../core/declare.js';
import { bool } from '../../../core/kinds/bool.js';
import type { Kind } from '../../../core/kinds/kind.js';
import { SingleTweak } from '../../../core/single-tweak.js';
import { getStore } from '../../../core/store.js';
import { isRulePath } from '../../../page/network/group.js';
import { isOffline } from './offline.js';
import {
  type Effect,
  EXPECTED_EFFECT,
  isFor,
  OFFLINE_PATH,
  PASS,
  readEffect,
  readTarget,
  type Target,
} from '../../../page/network/rules.js';

/** What is to happen to a request, and the word that marks it in the list. */
export type Ruling = Effect & { mark: string };

const MARKS = { delay: 'Delayed', fail: 'Failed by a rule', answer: 'Answered by a rule' };

const ruleKind: Kind<string> = {
  name: 'string',
  expected: () => EXPECTED_EFFECT,
  accepts: (value): value is string => value === PASS || !!readEffect(value),
};

/** Keeps the store's rules in force, and gives each a row, so that it is counted, listed and shown on Remote. */
export class LiveRules {
  private readonly store = getStore();
  private readonly rows = new Map<string, { handle: SingleTweak; target: Target | undefined }>();
  private seemsOffline = false;

  constructor(private readonly signal: AbortSignal) {
    this.store.watchers.add(this.sync, signal);
    signal.addEventListener('abort', this.sync);
    this.sync();
  }

  /** Whether every request passes. */
  get areNone(): boolean {
    this.catchUp();
    return !this.rows.size;
  }

  /** The longest address wins, and then the rule that names its method. */
  for(method: string, url: URL): Ruling | undefined {
    if (isOffline()) return { verb: 'fail', mark: 'Offline' };
    this.catchUp();
    let best: { effect: Effect; rank: number } | undefined;
    for (const [path, { target }] of this.rows) {
      const effect =
        target && isFor(target, { method, url }, location.origin) && readEffect(this.store.editAt(path));
      const rank = target ? 2 * target.address.length + Number(target.method !== 'ANY') : 0;
      if (effect && rank > (best?.rank ?? 0)) best = { effect, rank };
    }
    return best && { ...best.effect, mark: MARKS[best.effect.verb] };
  }

  /** The watchers may not have heard of the newest edit yet. */
  private catchUp(): void {
    const { edits, triedOn, testValues } = this.store;
    if (edits.values.size || triedOn || testValues.length) this.declareRows();
  }

  private declareRows(): void {
    const { edits, triedOn, testValues } = this.store;
    const layers = this.signal.aborted ? [] : [edits.values, triedOn?.values, ...testValues];
    const paths = new Set(layers.flatMap((values) => [...(values?.keys() ?? [])].filter(isRulePath)));
    // A hot reload removes a row that was declared while its module ran.
    for (const [path, { handle }] of this.rows)
      if (!(paths.has(path) && this.store.entries.has(path)) && this.rows.delete(path)) handle.dispose();
    for (const path of paths) {
      const target = this.rows.has(path) ? undefined : readTarget(path);
      if (this.rows.has(path) || (!target && path !== OFFLINE_PATH)) continue;
      const declaration = target ? { kind: ruleKind, default: PASS } : { kind: bool, default: false };
      const handle = declare('single', SingleTweak, path, { ...declaration, options: {} });
      // Or its row would say that the app has not seen the change.
      handle.subscribe(() => undefined);
      this.rows.set(path, { handle, target });
    }
  }

  private readonly sync = (): void => {
    this.declareRows();
    const isOff = isOffline() && !this.signal.aborted;
    if (isOff === this.seemsOffline) return;
    this.seemsOffline = isOff;
    if (isOff) Object.defineProperty(navigator, 'onLine', { configurable: true, get: () => false });
    else Reflect.deleteProperty(navigator, 'onLine');
    dispatchEvent(new CustomEvent(navigator.onLine ? 'online' : 'offline'));
  };
}
