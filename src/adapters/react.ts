import { useState, useSyncExternalStore } from 'react';
import { sameData } from '../tweaks/same-data.js';
import type { Tweak } from '../tweaks/types.js';

/**
 * A tweak's or a flag's value. The component renders again when it changes. On the server, and while
 * hydrating, it is the default.
 * @example const gap = useTweak(tweak.int('Card/Gap', 8));
 */
export function useTweak<Value>(
  handle: Pick<Tweak<Value>, 'path' | 'value' | 'default' | 'subscribe'>,
): Value {
  // In production a declaration makes a new constant on each render. The first stands in while they are equal.
  const [first, setFirst] = useState(handle);
  const isSame = first === handle || (!first.path && !handle.path && sameData(first.value, handle.value));
  if (!isSame && !handle.path) setFirst(handle);
  const stable = isSame ? first : handle;
  return useSyncExternalStore(
    stable.subscribe,
    () => stable.value,
    () => stable.default,
  );
}
