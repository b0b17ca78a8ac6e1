import { Listeners } from '../base/listeners.js';
import { deliverTo } from './deliver.js';
import type { StopOptions, Tweak } from './types.js';

type Readable = Pick<Tweak<unknown>, 'value' | 'subscribe'>;

/**
 * Calls `listener` with the values of several tweaks: now, then once for each change or batch.
 * Returns the function that stops it.
 * @example subscribeAll([tint, opacity], (color, alpha) => paint(color, alpha));
 */
export function subscribeAll<const Handles extends readonly Readable[]>(
  handles: Handles,
  listener: (...values: { [Index in keyof Handles]: Handles[Index]['value'] }) => void,
  options?: StopOptions,
): () => void {
  let last: unknown[] | undefined;
  // A batch updates every value before it notifies, so only its first notification finds a difference.
  const all = {
    path: 'subscribeAll',
    get value(): unknown[] {
      const values = handles.map((handle) => handle.value);
      return last?.every((value, index) => value === values[index]) ? last : (last = values);
    },
  };
  const changes = new Listeners(all.path);
  const stops = handles.map((handle) => handle.subscribe(() => changes.emit(), options ?? {}));
  const call = (values: unknown[]): void => (listener as (...values: unknown[]) => void)(...values);
  stops.push(deliverTo(call, all, changes, options?.signal));
  return () => stops.forEach((stop) => stop());
}
