import { callListener, type Listeners } from '../base/listeners.js';

/** How often listeners may answer a change with another before that counts as a loop. */
export const MOST_ROUNDS = 100;

export const endlessLoop = (): RangeError =>
  new RangeError(`Listeners changed a value ${MOST_ROUNDS} times in a row. Do two of them undo each other?`);

/**
 * Calls `listener` now, and whenever `changes` emits and the value is not the one that it last got. A change
 * that it makes reaches it once it has returned, so its last call to end has the newest value.
 * Returns the function that stops it.
 */
export function deliverTo<Value>(
  listener: (value: Value, previous: Value | undefined) => void,
  source: { readonly path: string; readonly value: Value },
  changes: Listeners,
  signal?: AbortSignal,
): () => void {
  let last: Value | undefined;
  // An option's value may be `undefined`.
  let isFirst = true;
  let isBusy = false;
  let isDue = false;
  let isStopped = false;
  const deliver = (): void => {
    isDue = true;
    for (let round = 0; isDue && !isBusy && !isStopped && !signal?.aborted; round++) {
      isDue = false;
      const previous = last;
      const { value } = source;
      if (value === previous && !isFirst) return;
      isFirst = false;
      if (round > MOST_ROUNDS) throw endlessLoop();
      last = value;
      isBusy = true;
      callListener(source.path, () => listener(value, previous));
      isBusy = false;
    }
  };
  const stop = changes.add(deliver, signal);
  callListener(source.path, deliver);
  return () => {
    isStopped = true;
    stop();
  };
}
