// Waits for a step's element, until a person could use it.
import { attempt } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { nameOf } from '../../../page/element-name.js';
import { lineageOf } from '../../../page/page-tree.js';
import { awaitsHydration } from '../../styles/edits/hydration.js';
import type { Selector } from '../flow.js';
import { bestMatch, listSelectors } from '../selectors/find.js';
import { framesIn, type View, windowAt } from '../windows.js';
import type { StepContext } from './context.js';
import { isShownOnHover } from './hover-rules.js';
import { until } from './waiting.js';

export interface Where {
  frame?: number[] | undefined;
  target?: string | undefined;
}

/** How long the element that a step names has to appear, before one in its place will do. */
const GUESS_AFTER_MS = 2000;
/** A part of the page that has not hydrated after so long is taken never to do so. */
const HYDRATION_MS = { page: 15_000, part: 1000 };
let hydrationWaits = 0;

export const seconds = (milliseconds: number): string => `${Math.round(milliseconds / 100) / 10} s`;

/** Chrome's Recorder names a frame of another process, or another tab, by its address. */
export function windowFor({ frame, target = 'main' }: Where): View | undefined {
  const search = (view: View): View[] => [
    view,
    ...framesIn(view).flatMap(({ contentDocument }) =>
      contentDocument?.defaultView ? search(contentDocument.defaultView) : [],
    ),
  ];
  const start = target === 'main' ? window : search(window).find((view) => view.location.href === target);
  return start && windowAt(frame, start);
}

export const missingWindow = ({ frame, target = 'main' }: Where): string =>
  target === 'main'
    ? `The frame [${frame?.join(', ')}] is not there, or is of another origin.`
    : `This step is for ${target}, which is another tab or a frame of another origin.`;

/** Input before hydration is lost, or is undone by it. */
function isAsleep(element: Element, waited: number): boolean {
  if (hydrationWaits > HYDRATION_MS.page || !awaitsHydration(element)) return false;
  const lineage = lineageOf(element);
  const island = lineage.find((at) => at.matches('astro-island[ssr]'));
  // It may be waiting to be seen.
  if (island) element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  // In a React page that is awake, this is most likely a canvas or an editor that React does not own.
  return !!island || lineage.slice(2).every(awaitsHydration) || waited < HYDRATION_MS.part;
}

/**
 * @param use Gives what the step needs of the element, or says in words why it cannot be used yet.
 */
export async function reach<Ready extends object>(
  selectors: readonly Selector[],
  where: Where,
  context: StepContext,
  use: (element: Element) => Ready | string,
): Promise<Ready> {
  const { timeout, signal } = context;
  let obstacle = '';
  let [asleepFor, lookedAt] = [0, realNow()];

  const look = (waited: number): Ready | { isLate: true } | undefined => {
    const since = realNow() - lookedAt;
    lookedAt += since;
    const late = waited - asleepFor >= timeout ? ({ isLate: true } as const) : undefined;
    const document = windowFor(where)?.document;
    const match =
      document && (bestMatch(document, selectors) ?? bestMatch(document, selectors, isShownOnHover));
    if (!match) {
      const hidden = late && document && bestMatch(document, selectors, () => true);
      obstacle = !document
        ? missingWindow(where)
        : hidden
          ? `${nameOf(hidden.element)} is there, but hidden.`
          : '';
      return late;
    }
    const { element, selector, isGuess } = match;
    if (isGuess && waited < Math.min(GUESS_AFTER_MS, timeout / 2) && !differsInNumbers(element, selectors))
      return undefined;
    context.show(element);
    if (isAsleep(element, waited)) {
      asleepFor += since;
      hydrationWaits += since;
      return undefined;
    }
    const ready = use(element);
    if (typeof ready === 'string') obstacle = `${nameOf(element)} is there, but ${ready}.`;
    else if (isGuess) context.note(`Found only by ${listSelectors([selector])}.`);
    return typeof ready === 'string' ? late : ready;
  };

  const found = await until(look, Infinity, signal);
  if (found && !('isLate' in found)) return found;
  throw new Error(
    `Looked for ${listSelectors(selectors)} for ${seconds(timeout)}. ${obstacle || 'Nothing matches.'}`,
  );
}

/** "Cart (2)" is the recorded "Cart (1)", and waiting will not change it. */
function differsInNumbers(element: Element, selectors: readonly Selector[]): boolean {
  const blurred = (text: string): string => text.replace(/\d+/g, '0').replace(/\s+/g, '');
  const words = blurred(attempt(() => element.getAttribute('aria-label') ?? element.textContent) ?? '');
  return words.includes('0') && selectors.flat().some((part) => blurred(part).includes(words));
}
