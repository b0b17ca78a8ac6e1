// Follows hot reloads under Next.js from inside the page, so that no loader has to run in development.
import { getStore } from '../core/store.js';
import { PATHS_GONE } from './own-protocol.js';
import { type Hot, HOT_KEY } from './protocol.js';

/** Turbopack and webpack both call this before they run a module, and what it returns after. Fast Refresh sets it. */
const HOOK = '$RefreshInterceptModuleExecution$';
type Hook = (id: string | number) => () => void;

/** The server reads the source once the update is on screen. */
const QUIET_MS = 200;

export function followRefresh(hot: Hot): void {
  const theirs = Reflect.get(globalThis, HOOK) as Hook | undefined;
  if (!theirs) return;
  // What a function declares cannot be seen as its module runs, and a module's text is out of reach here.
  hot.on(PATHS_GONE, (paths: string[]) => paths.forEach((path) => getStore().entries.get(path)?.dispose()));
  hot.send(PATHS_GONE);

  const known = new Set<string | number>();
  let asking: ReturnType<typeof setTimeout> | undefined;
  const ours: Hook = (id) => {
    const finish = theirs(id);
    if (String(id).includes('/node_modules/')) return finish;
    if (known.has(id)) {
      clearTimeout(asking);
      asking = setTimeout(() => hot.send(PATHS_GONE), QUIET_MS);
    }
    known.add(id);
    return () => {
      finish();
      Reflect.get(globalThis, Symbol.for(HOT_KEY))?.(`/${id}`, []);
    };
  };
  Reflect.set(globalThis, HOOK, ours);
}
