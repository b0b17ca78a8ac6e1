import { report } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { announce } from '../activity.js';
import { MOST_STEPS } from '../files/check-flow.js';
import type { Step } from '../flow.js';

const MODIFIERS = { Control: 'ctrlKey', Alt: 'altKey', Meta: 'metaKey', Shift: 'shiftKey' } as const;
export type Modifiers = Partial<Record<(typeof MODIFIERS)[keyof typeof MODIFIERS], boolean>>;

/** The steps of a recording, while they are being made. */
export class Draft {
  steps: readonly Step[] = [];
  problem: string | undefined;
  readonly secretNames = new Set<string>();
  /** The last step that may have led somewhere, and when it was made. */
  action: { step: Step; at: number } | undefined;
  /** Runs before any step is added, for what has begun and is not a step yet. */
  readonly beforeAdding: (() => void)[] = [];
  readonly #held = new Set<string>();
  #isSettling = false;

  get last(): Step | undefined {
    return this.steps.at(-1);
  }

  settle(): void {
    if (this.#isSettling) return;
    this.#isSettling = true;
    try {
      for (const finish of this.beforeAdding) finish();
    } catch (error) {
      report('a step could not be recorded', error);
    }
    this.#isSettling = false;
  }

  add(step: Step): void {
    this.settle();
    if (this.steps.length < MOST_STEPS) this.steps = [...this.steps, step];
    else this.problem = `A flow has at most ${MOST_STEPS} steps. The later ones were left out.`;
    announce();
  }

  /** Adds what a person did. */
  act(step: Step): void {
    this.add(step);
    this.action = { step, at: realNow() };
  }

  /** With no `next`, removes the step. */
  replace(step: Step, next?: Step): void {
    this.steps = this.steps.flatMap((each) => (each === step ? (next ?? []) : each));
    if (this.action?.step === step) this.action = next && { step: next, at: realNow() };
    announce();
  }

  /** A modifier becomes a step only when a click or a key needs it, so that capitals and Alt+Tab leave none. */
  hold(modifiers: Modifiers): void {
    this.settle();
    for (const [key, flag] of Object.entries(MODIFIERS)) {
      if (!modifiers[flag]) this.release(key);
      else if (!this.#held.has(key)) {
        this.#held.add(key);
        this.add({ type: 'keyDown', key });
      }
    }
  }

  release(key: string): void {
    if (this.#held.delete(key)) this.add({ type: 'keyUp', key });
  }
}

/** Listens in the page and its frames, for what a person does outside the overlay. `path` has only elements. */
export type Listen = <E extends Event>(
  types: string,
  listener: (event: E, target: Element, path: Element[]) => void,
) => void;
