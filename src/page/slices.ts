import { realNow } from '../base/real-time.js';
import { nextTask } from './next-task.js';

/** Well under the 50 ms at which a task counts as long, to leave room for a slow phone. */
const SLICE_MS = 8;

/** Long work, written so that it can pause: it yields often, and may yield its progress from 0 to 1. */
export type Work<Result> = Generator<number | undefined, Result>;

export function atOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export interface SliceOptions {
  /** Aborting it stops the work, and rejects with its reason. */
  signal?: AbortSignal;
  onProgress?(share: number): void;
}

/** Does the work a few milliseconds at a time, so that the page stays responsive. */
export async function inSlices<Result>(
  work: Work<Result>,
  { signal, onProgress }: SliceOptions = {},
): Promise<Result> {
  let progress: number | undefined;
  for (;;) {
    await nextTask();
    signal?.throwIfAborted();
    for (const end = realNow() + SLICE_MS; realNow() < end;) {
      const step = work.next();
      // What the caller does with the result gets a task of its own.
      if (step.done) return nextTask().then(() => (signal?.throwIfAborted(), step.value));
      progress = step.value ?? progress;
    }
    if (progress !== undefined) onProgress?.(progress);
  }
}
