// Follows hot reloads under Next.js from inside the page, so that no loader has to run in development.
import { HOT_KEY } from './protocol.js';

/** Turbopack and webpack both call this before they run a module, and what it returns after. Fast Refresh sets it. */
const HOOK = '$RefreshInterceptModuleExecution$';
type Hook = (id: string | number) => () => void;

export function followRefresh(): void {
  const theirs = Reflect.get(globalThis, HOOK) as Hook | undefined;
  if (!theirs) return;
  const ours: Hook = (id) => {
    const finish = theirs(id);
    if (String(id).includes('/node_modules/')) return finish;
    return () => {
      finish();
      Reflect.get(globalThis, Symbol.for(HOT_KEY))?.(`/${id}`, []);
    };
  };
  Reflect.set(globalThis, HOOK, ours);
}
