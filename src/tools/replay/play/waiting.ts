import { realNow } from '../../../base/real-time.js';
import { nextTask } from '../../../page/next-task.js';

/** Rejects as soon as `signal` aborts. */
export function unlessAborted<Value>(work: Value | Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

export const sleep = (milliseconds: number, signal: AbortSignal): Promise<void> =>
  unlessAborted(new Promise((resolve) => setTimeout(resolve, milliseconds)), signal);

/** Waits until the page has drawn, and has run what it put off until then. A hidden tab draws nothing. */
export async function nextFrame(signal: AbortSignal): Promise<void> {
  if (!document.hidden) await Promise.race([new Promise(requestAnimationFrame), sleep(100, signal)]);
  await nextTask();
  signal.throwIfAborted();
}

/** The first thing that `look` gives, or `undefined` once the time is up. It is told how long it has waited. */
export async function until<Found>(
  look: (waited: number) => Found | false | undefined | Promise<Found | false | undefined>,
  timeout: number,
  signal: AbortSignal,
): Promise<Found | undefined> {
  for (const start = realNow(); ;) {
    signal.throwIfAborted();
    const began = realNow();
    const found = await unlessAborted(look(began - start), signal);
    if (found) return found;
    if (began - start >= timeout) return undefined;
    // Looking must not starve the page that it waits for.
    await sleep(Math.min(250, Math.max(16, (realNow() - began) * 3)), signal);
  }
}

/** How long a page must have fetched no script to count as started, and when a page counts as started anyway. */
const START = { quiet: 300, latest: 10_000 };

/** Waits until a new page has run its scripts. Most frameworks give no sign that they have attached their listeners. */
export async function pageStarted(signal: AbortSignal): Promise<void> {
  const hasStarted = (): boolean => {
    const fetched = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
    const ends = fetched
      .filter(({ initiatorType }) => initiatorType === 'script')
      .map(({ responseEnd }) => responseEnd);
    return document.readyState === 'complete' && ends.every((end) => realNow() - end > START.quiet);
  };
  await until(() => realNow() > START.latest || hasStarted(), Infinity, signal);
}
