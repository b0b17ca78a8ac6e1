import { cardNumberIn } from '../card-numbers.js';
import { inputTypeOf } from '../fields.js';
import {
  isLastingClass,
  isLastingId,
  isLastingTestId,
  moduleClassSelector,
  quoted,
  TEST_IDS,
} from './lasting.js';

const rootOf = (element: Element): ParentNode => element.getRootNode() as ParentNode;

export function findsOnly(selector: string, element: Element, within = rootOf(element)): boolean {
  const found = within.querySelectorAll(selector);
  return found.length === 1 && found[0] === element;
}

function byAttribute(element: Element, name: string, lasts: (value: string) => boolean): string | undefined {
  const value = element.getAttribute(name);
  return value && lasts(value) && !cardNumberIn(value) ? `[${name}=${quoted(value)}]` : undefined;
}

export function byTestId(element: Element): string | undefined {
  for (const name of TEST_IDS) {
    const selector = byAttribute(element, name, isLastingTestId);
    if (selector) return selector;
  }
  return undefined;
}

export function byId(element: Element): string | undefined {
  const id = element.getAttribute('id');
  return id && isLastingId(id) ? `#${id}` : undefined;
}

/** By what a form calls it, or where a link goes. */
export function byPurpose(element: Element): string | undefined {
  const name = byAttribute(element, 'name', (value) => value.length < 80 && !/[:«]|_r_|\d{4}/i.test(value));
  const isChoice = /^(radio|checkbox)$/.test(inputTypeOf(element) ?? '');
  const value = isChoice ? byAttribute(element, 'value', (text) => text.length < 80) : undefined;
  const own = name
    ? name + (value ?? '')
    : byAttribute(element, 'href', (href) => /^[^?]{2,100}$/.test(href));
  return own && CSS.escape(element.localName) + own;
}

/** What says most about an element, whatever is around it. */
function describe(element: Element): string {
  const classes = [...element.classList];
  const lasting = classes.filter(isLastingClass).slice(0, 2);
  const ofModule = lasting.length ? undefined : classes.map(moduleClassSelector).find(Boolean);
  return (
    byTestId(element) ??
    byId(element) ??
    byPurpose(element) ??
    CSS.escape(element.localName) + (ofModule ?? lasting.map((name) => `.${name}`).join(''))
  );
}

/** With its position, if a sibling fits the description too. */
function stepTo(element: Element): string {
  const step = describe(element);
  let [position, hasTwin] = [1, false];
  for (let before = element.previousElementSibling; before; before = before.previousElementSibling) {
    position += Number(before.localName === element.localName);
    hasTwin ||= before.matches(step);
  }
  for (let after = element.nextElementSibling; after && !hasTwin; after = after.nextElementSibling)
    hasTwin = after.matches(step);
  // By type, so that the count is the same without the overlay's element.
  return hasTwin ? `${step}:nth-of-type(${position})` : step;
}

/**
 * CSS that finds just this element in its document or shadow root, from the parts that last.
 * @param isFew Whether its tag is rare enough that a shorter selector is worth a search.
 */
export function cssFor(element: Element, isFew: boolean): string {
  // The page is searched once. Each step up only thins out what that found.
  const own = describe(element);
  const all = isFew || own !== element.localName ? rootOf(element).querySelectorAll(own) : undefined;
  let rivals = !all || all.length > 40 ? undefined : [...all].filter((other) => other !== element);
  if (rivals?.length === 0 && own !== element.localName) return own;
  let selector = '';
  for (let at: Element | null = element; at; at = at.parentElement) {
    const step = stepTo(at);
    selector = step + (selector && ` > ${selector}`);
    rivals = rivals?.filter((other) => other.matches(selector));
    // Bare tags fit whatever comes to stand in their place, so go on to something that has a name.
    const isNamed = /[#.[]/.test(step);
    const isAnchor = step.startsWith('#') || step.startsWith('[');
    if (at.localName === 'body' || (rivals ? isNamed && !rivals.length : isAnchor && findsOnly(step, at)))
      break;
  }
  return selector;
}
