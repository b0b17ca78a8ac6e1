import { report } from '../../base/errors.js';
import { getStore } from '../../core/store.js';
import { abortedWith } from '../../page/listen.js';
import { GROUP } from './group.js';

/** Calls `follow` while some CSS variable has an edit, which has to be in force with the window closed too. */
export function whileVariablesAreEdited(
  follow: (signal: AbortSignal) => Promise<void>,
  signal: AbortSignal,
): void {
  const { edits, watchers } = getStore();
  let following: AbortController | undefined;
  const check = (): void => {
    if (![...edits.values.keys()].some((path) => path.startsWith(`${GROUP}/`))) {
      following?.abort();
      following = undefined;
    } else if (!following) {
      following = abortedWith(signal);
      follow(following.signal).catch((error: unknown) => report('the CSS variables could not load', error));
    }
  };
  watchers.add(check, signal);
  check();
}
