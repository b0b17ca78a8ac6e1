import { getStore } from '../../core/store.js';
import type { TreeStyles } from '../../page/cascade/blocks.js';
import type { Tree } from '../../page/cascade/probe.js';
import { lookAgain, rulesOf } from './edits/page-rules.js';
import { PageWatch } from './edits/page-watch.js';
import { treeOf, treesBelow } from './edits/trees.js';
import { GROUP } from './group.js';
import { isHost } from './survey.js';
import { whileEdited } from './while-edited.js';

const isApps = (tree: Tree): boolean =>
  tree instanceof ShadowRoot &&
  isHost(tree.host) &&
  (treeOf(tree.host) === document || isApps(treeOf(tree.host)));

/** The app's own shadow roots. */
export const appShadows = (trees: Iterable<Tree> = treesBelow(document)): Tree[] => [...trees].filter(isApps);

/**
 * While a variable is edited, calls `scan` for a new stylesheet before that is painted. It does so for a new shadow root
 * too, if the edit is in one.
 * @param scanned Gives the styles that the last scan read.
 */
export function watchWhileEdited(
  scanned: () => TreeStyles[],
  scan: (shadows: Tree[]) => void,
  signal: AbortSignal,
): void {
  const store = getStore();
  const watchPage = async (edited: AbortSignal): Promise<void> => {
    const inner = (): Iterable<Tree> | undefined =>
      [...store.edits.values.keys()].some((path) => path.startsWith(`${GROUP}/in <`))
        ? watch.inner
        : undefined;
    const check = (): void => {
      lookAgain();
      const [known, trees] = [new Set(scanned()), inner()];
      if ([document, ...appShadows(trees ?? [])].some((tree) => !known.has(rulesOf(tree))))
        scan(appShadows(trees));
    };
    const watch = new PageWatch(check);
    let isInside = false;
    // Instances may have come since the last scan, while no edit was in a shadow root.
    const storeChanged = (): unknown => !isInside && (isInside = !!inner()) && check();
    store.watchers.add(storeChanged, edited);
    edited.addEventListener('abort', () => watch.stop());
    storeChanged();
  };
  whileEdited(GROUP, watchPage, signal);
}
