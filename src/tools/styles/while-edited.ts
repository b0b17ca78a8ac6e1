import { report } from '../../base/errors.js';
import { getStore } from '../../core/store.js';
import { abortedWith } from '../../page/listen.js';

/** Calls `follow` while a group has an edit, or one is tried on. It has to be in force with the window closed too. */
export function whileEdited(
  group: string,
  follow: (signal: AbortSignal) => Promise<void>,
  signal: AbortSignal,
): void {
  const store = getStore();
  let following: AbortController | undefined;
  const check = (): void => {
    const values = [...store.edits.values, ...(store.triedOn?.values ?? [])];
    if (!values.some(([path]) => path.startsWith(`${group}/`))) {
      following?.abort();
      following = undefined;
    } else if (!following) {
      following = abortedWith(signal);
      follow(following.signal).catch((error: unknown) => report(`the ${group} could not load`, error));
    }
  };
  store.watchers.add(check, signal);
  check();
}
