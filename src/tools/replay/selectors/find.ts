import { attempt } from '../../../base/errors.js';
import type { Locator, Selector } from '../flow.js';
import { windowAt } from '../windows.js';
import { isShown, queryAll } from './query.js';

export interface Match {
  element: Element;
  /** The selector that found it. */
  selector: Selector;
  /** Whether only its place or its classes fit, while a selector that says what it is found nothing. */
  isGuess: boolean;
}

/** Whether a selector says what an element is, and not just where it stands. */
function isTelling(selector: Selector): boolean {
  const last = [selector].flat().at(-1) ?? '';
  if (last.startsWith('xpath/')) return /normalize-space|text\(\)|contains\(|@[\w-]+=[^/]*$/.test(last);
  return /^(aria|text)\//.test(last) || /(#[\w-]+|\[(?!class)[^\]]+\])$/.test(last);
}

/** The first selector that matches decides. If it matches several elements, the later ones choose among them. */
export function bestMatch(
  document: Document,
  selectors: readonly Selector[],
  counts: (element: Element) => boolean = isShown,
): Match | undefined {
  let [found, first]: [Element[], number] = [[], -1];
  for (const [index, selector] of selectors.entries()) {
    const matches = (attempt(() => queryAll(document, selector)) ?? []).filter(counts);
    const shared = found.filter((element) => matches.includes(element));
    if (!found.length) [found, first] = [matches, index];
    else if (shared.length) found = shared;
    if (found.length === 1) break;
  }
  const [element, selector] = [found[0], selectors[first]];
  if (!element || !selector) return undefined;
  return { element, selector, isGuess: !isTelling(selector) && selectors.slice(0, first).some(isTelling) };
}

/** The element that shows on the page now, if there is one. */
export function findElement({ selectors, frame }: Locator): Element | undefined {
  const view = windowAt(frame);
  return view && bestMatch(view.document, selectors)?.element;
}

/** Selectors, for a message. One that cannot be read is marked. */
export function listSelectors(selectors: readonly Selector[]): string {
  const empty = document.implementation.createHTMLDocument();
  const isValid = (part: string): boolean => !!attempt(() => queryAll(empty, part));
  return selectors
    .map((selector) => [selector].flat())
    .map((parts) => parts.join(' >>> ') + (parts.every(isValid) ? '' : ' (not a valid selector)'))
    .join(', or ');
}
