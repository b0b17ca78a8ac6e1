import {
  customRef,
  getCurrentInstance,
  inject,
  onMounted,
  onScopeDispose,
  type Ref,
  ssrContextKey,
} from 'vue';
import { hold } from '../../core/hold.js';
import type { Tweak } from '../../core/types.js';

/**
 * A tweak or a flag as a writable ref. On the server, and until a hydrated component is mounted, it is the default.
 * @example const gap = useTweak(tweak.int('Card/Gap', 8));
 */
export function useTweak<Value>(declared: Tweak<Value, NoInfer<Value>>): Ref<Value> {
  const handle = hold(declared);
  const instance = getCurrentInstance();
  const isOnServer = !!instance && !!inject(ssrContextKey, null);
  // Only a component that hydrates has its element this early.
  let isHeldBack = isOnServer || !!instance?.vnode.el;
  return customRef((track, trigger) => {
    if (!isOnServer)
      onScopeDispose(
        handle.subscribe(() => trigger()),
        true,
      );
    if (isHeldBack) {
      onMounted(() => {
        isHeldBack = false;
        trigger();
      });
    }
    return {
      get: () => (track(), isHeldBack ? handle.default : handle.value),
      set: (value) => handle.set(value),
    };
  });
}
