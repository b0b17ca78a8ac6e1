// Where the page goes while it is recorded. A step that led somewhere says so, and any other change is a `navigate` step.
import { realNow } from '../../../base/real-time.js';
import type { Step } from '../flow.js';
import { navigationOf } from '../navigation.js';
import type { Draft } from './draft.js';
import { withoutSecrets } from './secrets.js';

/** How long after a step the page may still go somewhere because of it. A reload is more often the dev server's. */
const CAUSE_MS = { navigation: 10_000, reload: 2000 };

export function arrive(draft: Draft, cause: Step | undefined): void {
  const url = withoutSecrets(location.href, draft.secretNames);
  if (cause && draft.steps.includes(cause))
    return draft.replace(cause, { ...cause, assertedEvents: [{ type: 'navigation', url }] });
  draft.add({ type: 'navigate', url });
  draft.action = undefined;
}

/** Returns a function that gives the step, if any, because of which the page is being left. */
export function recordAddresses(draft: Draft, signal: AbortSignal): () => Step | undefined {
  const navigation = navigationOf();
  let known = new URL(location.href);
  /** Only the Navigation API tells the page's own navigation from the address bar's, and from the Back button. */
  let [isTraversal, leftBy]: [boolean, Step | undefined] = [false, undefined];

  const recentAction = (limit: number): Step | undefined =>
    draft.action && realNow() - draft.action.at < limit ? draft.action.step : undefined;

  const look = (): void => {
    if (location.href === known.href) return;
    const [before, wasTraversal] = [known, isTraversal];
    [known, isTraversal] = [new URL(location.href), false];
    if (wasTraversal) return arrive(draft, undefined);
    // A query that follows a field, or a hash that follows the scrolling, is not worth waiting for.
    const isRoute =
      before.pathname !== known.pathname || (before.hash !== known.hash && /^#!?\//.test(known.hash));
    const cause = recentAction(CAUSE_MS.navigation);
    if (isRoute && cause) arrive(draft, cause);
  };

  if (navigation) {
    navigation.addEventListener(
      'navigate',
      ({ navigationType, userInitiated, destination, downloadRequest }) => {
        draft.settle();
        const isBack = navigationType === 'traverse';
        isTraversal = isBack && (userInitiated || !recentAction(CAUSE_MS.reload));
        if (destination.sameDocument || downloadRequest !== null) return;
        leftBy = isTraversal
          ? undefined
          : recentAction(CAUSE_MS[navigationType === 'reload' ? 'reload' : 'navigation']);
      },
      { signal },
    );
    navigation.addEventListener('currententrychange', look, { signal });
  } else {
    const popped = (): void => {
      draft.settle();
      isTraversal = !recentAction(500);
      look();
    };
    addEventListener('popstate', popped, { signal });
    addEventListener('beforeunload', () => (draft.settle(), (leftBy = recentAction(CAUSE_MS.reload))), {
      signal,
    });
    draft.beforeAdding.push(look);
  }
  // Safari on iOS has no `beforeunload`.
  return () => leftBy ?? (navigation ? undefined : recentAction(CAUSE_MS.reload));
}
