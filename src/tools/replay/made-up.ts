// Tells our own input from a person's. The browser answers some made-up input with trusted events, so trust cannot.
import { pageWide } from '../../base/page-wide.js';

const state = (): { madeUp: number; forPerson: number; total: number } =>
  pageWide('replay.input.v1', () => ({ madeUp: 0, forPerson: 0, total: 0 }));

function counted<Result>(count: 'madeUp' | 'forPerson', work: () => Result): Result {
  state()[count]++;
  state().total++;
  try {
    return work();
  } finally {
    state()[count]--;
  }
}

/** Marks the events of `work` as ours. */
export const madeUp = <Result>(work: () => Result): Result => counted('madeUp', work);

/** A recording takes in what `work` does, as it would a person's input. */
export const asPerson = (work: () => void): void => counted('forPerson', work);

export function isByPerson(event: Event): boolean {
  const { madeUp, forPerson } = state();
  return forPerson > 0 || (event.isTrusted && !madeUp);
}

/** Whether the running code answers one of our events. */
export const isAnswering = (): boolean => state().madeUp > 0;

/** Grows with each made-up event. */
export const madeUpSoFar = (): number => state().total;
