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
  const deliver = (): void => {
    const values = handles.map((handle) => handle.value);
    if (last?.every((value, index) => value === values[index])) return;
    last = values;
    (listener as (...values: unknown[]) => void)(...values);
  };
  const stops = handles.map((handle) => handle.subscribe(deliver, options));
  if (!options?.signal?.aborted) deliver();
  return () => stops.forEach((stop) => stop());
}
