import { useEffect, useState, useSyncExternalStore } from 'react';
import { sameData } from '../../base/same-data.js';
import { hold } from '../../core/hold.js';
import type { Tweak } from '../../core/types.js';

/**
 * A tweak's or a flag's value. The component renders again when it changes. On the server, and while
 * hydrating, it is the default.
 * @example const gap = useTweak(tweak.int('Card/Gap', 8));
 */
export function useTweak<Value>(
  handle: Pick<Tweak<Value>, 'path' | 'value' | 'default' | 'subscribe'>,
): Value {
  // A render may be run twice, or thrown away. So what it holds is a draft until it is committed.
  const [held] = useState<{ committed?: typeof handle; draft?: typeof handle }>({});
  const kept = held.draft ?? held.committed;
  // In production a declaration makes a new constant on each render. The first stands in while they are equal.
  const isSame = kept && !kept.path && !handle.path && sameData(kept.value, handle.value);
  const stable = isSame ? kept : hold(handle, kept);
  if (stable !== kept) {
    held.draft = stable;
    queueMicrotask(() => (held.draft = undefined));
  }
  useEffect(() => void (held.committed = stable), [held, stable]);
  return useSyncExternalStore(
    stable.subscribe,
    () => stable.value,
    () => stable.default,
  );
}
