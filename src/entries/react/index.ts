import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { sameData } from '../../base/same-data.js';
import { hold } from '../../core/hold.js';
import type { View } from '../../core/holders.js';
import type { Tweak } from '../../core/types.js';

/**
 * A tweak's or a flag's value. The component renders again when it changes. On the server, and while
 * hydrating, it is the default.
 * @example const gap = useTweak(tweak.int('Card/Gap', 8));
 */
export function useTweak<Value>(
  handle: Pick<Tweak<Value>, 'path' | 'value' | 'default' | 'subscribe'>,
): Value {
  type Held = typeof handle & Partial<View<Value>>;
  const [held] = useState<{ committed?: Held; claims: number }>({ claims: 0 });
  const kept = held.committed;
  const before = kept?.slot?.pinned;
  // In production a declaration makes a new constant on each render. The first stands in while they are equal.
  const isSame = kept && !kept.path && !handle.path && sameData(kept.value, handle.value);
  const next: Held = isSame ? kept : hold(handle, kept);
  if (next.isOwn && next.slot?.pinned !== before) held.claims++;
  // A render may be run twice and declare only once, or be thrown away. A memo lasts through the first, and not the second.
  const claimed = useMemo(() => next, [handle, held.claims]);
  const stable = claimed.isOwn ? claimed : next;
  useEffect(() => void (held.committed = stable), [held, stable]);
  return useSyncExternalStore(
    stable.subscribe,
    () => stable.value,
    () => stable.default,
  );
}
