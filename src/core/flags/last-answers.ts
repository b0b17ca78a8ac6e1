import type { TweakValue } from '../types.js';
import { ask } from './layers.js';
import type { Provider } from './types.js';

/** What one flag last got from each `onDemand` provider, so that it can be shown without causing an exposure. */
export class LastAnswers {
  private readonly answers = new WeakMap<Provider, TweakValue | undefined>();
  private isTelling = false;

  /** @param changed Called in a microtask after a new answer, since the read may be part of a render. */
  constructor(private readonly changed: () => void) {}

  has(provider: Provider): boolean {
    return this.answers.has(provider);
  }

  /** For the app's reads. */
  readonly ask: typeof ask = (provider, ...question) => {
    const answer = ask(provider, ...question);
    if (!provider.onDemand || (this.has(provider) && this.answers.get(provider) === answer)) return answer;
    this.answers.set(provider, answer);
    // Reads that the telling causes start no other, or a provider that never answers alike would loop.
    if (!this.isTelling)
      queueMicrotask(() => {
        this.changed();
        this.isTelling = false;
      });
    this.isTelling = true;
    return answer;
  };

  /** For our own. */
  readonly recall: typeof ask = (provider, ...question) =>
    provider.onDemand ? this.answers.get(provider) : ask(provider, ...question);
}
