import { attempt } from '../../../base/errors.js';
import type { NavigateStep, Step } from '../flow.js';
import { navigationOf, pathOf } from '../navigation.js';
import type { StepContext } from './context.js';
import { seconds, windowFor } from './reach.js';
import { until } from './waiting.js';

/** A dev server may compile a page before it answers. */
const LOAD_MS = 30_000;

export async function playNavigate(step: NavigateStep, context: StepContext): Promise<void> {
  const { flow, index, loads, signal } = context;
  const url = loads.resolve(step.url);
  const isHere = (): boolean => pathOf(url) === pathOf(location);
  const isOpening = flow.steps
    .slice(0, index)
    .every(({ type }) => /^(setViewport|customStep|emulate.*)$/.test(type));
  const isFresh = isOpening && loads.fresh;
  if (isHere() && isOpening && !isFresh) return;

  // Back and Forward are recorded as this step. In a single-page app they keep its state, and a load would not.
  const navigation = navigationOf();
  const now = navigation?.currentEntry?.index ?? 0;
  const [near] = (isHere() || isFresh ? [] : (navigation?.entries() ?? []))
    .filter((entry) => entry.sameDocument && entry.url === url.href)
    .sort((a, b) => Math.abs(a.index - now) - Math.abs(b.index - now));
  const isSamePage = url.pathname + url.search === location.pathname + location.search;
  if (near || (isSamePage && url.hash && !isHere() && !isFresh)) {
    context.acting();
    if (near) history.go(near.index - now);
    else location.assign(url);
    if (await until(isHere, context.timeout, signal)) return;
    throw new Error(`The page did not go to ${pathOf(url)}.`);
  }

  loads.assertAllowed();
  context.acting();
  if (isSamePage && url.hash) history.replaceState(history.state, '', url);
  const { moves } = loads;
  if (isHere()) location.reload();
  else location.assign(url);
  // The page goes while this waits, unless its router takes the navigation over.
  if (!(await until(() => loads.moves > moves, LOAD_MS, signal)))
    throw new Error(`${pathOf(url)} did not load within ${seconds(LOAD_MS)}.`);
}

/** To be called before a step. The result waits for the navigation that the step says it causes. */
export function expectNavigation(step: Step, context: StepContext): () => Promise<void> {
  const { loads, timeout, signal } = context;
  const [expected] = step.type === 'navigate' ? [] : (step.assertedEvents ?? []);
  const [before, moves] = [expected && windowFor(step)?.location.href, loads.moves];
  const wanted = attempt(() => expected?.url && pathOf(new URL(expected.url, location.href)));
  const where = (): Location | undefined => windowFor(step)?.location;
  const hasArrived = (): boolean => {
    const now = where();
    return !!now && (now.href !== before || loads.moves > moves || pathOf(now) === wanted);
  };
  return async () => {
    // A router may fetch the next page before it changes the address.
    const patience = step.timeout ?? context.flow.timeout ?? LOAD_MS / 2;
    const isDone =
      !expected || (await until(() => hasArrived() || loads.isLeaving(LOAD_MS), patience, signal));
    // Nothing more is played in a page that is on its way out.
    await until(() => !loads.isLeaving(expected ? LOAD_MS : timeout), Infinity, signal);
    if (!isDone || (expected && !hasArrived()))
      throw new Error(
        `This step should lead to ${wanted || 'another page'}, but the page stayed at ${pathOf(where() ?? location)}.`,
      );
  };
}
