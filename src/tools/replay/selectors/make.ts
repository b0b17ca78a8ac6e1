import { attempt } from '../../../base/errors.js';
import { cardNumberIn } from '../card-numbers.js';
import { fieldAround } from '../fields.js';
import type { Locator, Selector } from '../flow.js';
import { framePathOf, viewOf } from '../windows.js';
import { byId, byPurpose, byTestId, cssFor, findsOnly } from './css.js';
import { quoted } from './lasting.js';
import { accessibleNameOf, labelOf, mayHaveRole, roleOf, roughNameOf, squeezed } from './names.js';
import { isShown } from './query.js';

const LONGEST_NAME = 80;
/** With more elements of its kind than this, a name is not compared with them all, and the CSS settles a tie. */
const MOST_COMPARED = 300;

const isUsable = (text: string): boolean => !!text && text.length <= LONGEST_NAME && !cardNumberIn(text);

/** XPath has no escapes. */
const literal = (text: string): string | undefined =>
  !text.includes('"') ? `"${text}"` : text.includes("'") ? undefined : `'${text}'`;

/** The selectors of an element, with those that last longest first. */
export function locate(element: Element): Locator {
  const frame = framePathOf(viewOf(element));
  const selectors = chainsTo(element).map((chain): Selector => chain);
  return frame.length ? { selectors, frame } : { selectors };
}

function chainsTo(element: Element): string[][] {
  const own = chainsInRoot(element);
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (!host) return own;
  const outer = chainsTo(host);
  const at = (chains: string[][], index: number): string[] => chains[index] ?? chains.at(-1) ?? [];
  return (own.length > outer.length ? own : outer).map((_, index) => [
    ...at(outer, index),
    ...at(own, index),
  ]);
}

function chainsInRoot(element: Element): string[][] {
  const isInShadow = 'host' in element.getRootNode();
  const [testId, purpose] = [byTestId(element), byId(element) ?? byPurpose(element)].map((selector) =>
    selector && findsOnly(selector, element) ? [selector] : undefined,
  );
  const [aria, text] = [byName(element), isInShadow || testId || purpose ? undefined : byText(element)];
  const lasting = [testId, aria, purpose, text].filter((chain) => !!chain);
  if (testId || purpose) return lasting;
  // A position would find another element when this one is missing, and replay would press the wrong thing.
  // So it stands by only where there is nothing better, or where the words have a number that may change.
  const css = cssFor(element, isFew(element));
  const isNamed = !!text || (!!aria && element.hasAttribute('aria-label'));
  const isSettled = isNamed && isFew(element) && !hasCounter(element);
  return isSettled && css.includes(':nth-') ? lasting : [...lasting, [css]];
}

/** A document keeps this list from one call to the next, and need not search. */
function sameTag(element: Element): HTMLCollection | NodeListOf<Element> {
  const root = element.getRootNode() as Document | ShadowRoot;
  return 'getElementsByTagName' in root
    ? root.getElementsByTagName(element.localName)
    : root.querySelectorAll(CSS.escape(element.localName));
}

const isFew = (element: Element): boolean => sameTag(element).length <= MOST_COMPARED;

/** Whether it says something like "Cart (2)". "Page 2" beside "Page 3" is a name. */
function hasCounter(element: Element): boolean {
  const form = (each: Element): string => roughNameOf(each).replace(/\d+/g, '0');
  const own = form(element);
  const isAlike = (other: Element): boolean =>
    other !== element && other.childElementCount === element.childElementCount && form(other) === own;
  return own.includes('0') && ![...sameTag(element)].some(isAlike);
}

/** The largest element around this one that holds none of its twins: its row, or its card. */
function rowOf(element: Element, twins: Element[]): Element {
  let row = element;
  while (row.parentElement && !twins.some((twin) => row.parentElement?.contains(twin)))
    row = row.parentElement;
  return row;
}

/** `aria/Name[role="…"]`. Among twins, it is looked for inside something with an id or a test id. */
function byName(element: Element): string[] | undefined {
  const role = roleOf(element);
  const rough = roughNameOf(element);
  const isExplicit = element.hasAttribute('role');
  if (!role || !(isExplicit || mayHaveRole(role)) || rough.length > LONGEST_NAME * 4) return undefined;
  const kind = isExplicit ? `[role=${quoted(role)}]` : element.localName;
  const all = isExplicit ? (element.getRootNode() as ParentNode).querySelectorAll(kind) : sameTag(element);
  const others = all.length > MOST_COMPARED ? neighborsOf(element, kind) : [...all];
  const twins = others.filter((other) => other !== element && roughNameOf(other) === rough);
  // A hidden twin, such as the same link in a phone's menu, has no role.
  const scope = twins.some(isShown) ? anchorIn(rowOf(element, twins), element) : [];
  // A label may wrap another field, whose value is then a part of the name.
  const holdsField = (label: Element | undefined): boolean =>
    [...(label?.querySelectorAll('input,textarea') ?? [])].some((field) => field !== element);
  if (!scope || [element, labelOf(element)].some(holdsField)) return undefined;
  const name = attempt(() => accessibleNameOf(element)) ?? '';
  return isUsable(name) && !/\[\s*\w+\s*=/.test(name)
    ? [...scope, `aria/${name}[role="${role}"]`]
    : undefined;
}

/** The id or test id of something around an element, up to its row. */
function anchorIn(row: Element, element: Element): string[] | undefined {
  for (let at = element; at !== row && at.parentElement;) {
    at = at.parentElement;
    const anchor = byTestId(at) ?? byId(at);
    if (anchor && !at.shadowRoot && findsOnly(anchor, at)) return [anchor];
  }
  return undefined;
}

/** Elements of a kind from the few rows around this one. Twins are mostly each other's neighbors. */
function neighborsOf(element: Element, kind: string): Element[] {
  const found: Element[] = [];
  for (let at: Element | null = element; at && found.length < 6; at = at.parentElement) {
    for (const beside of [at.previousElementSibling, at.nextElementSibling]) {
      if (beside?.matches(kind)) found.push(beside);
      if (beside) found.push(...Array.prototype.slice.call(beside.querySelectorAll(kind), 0, 20));
    }
  }
  return found;
}

/** By its tag and its words. Among twins, or with no words, also by the words of its row. */
function byText(element: Element): string[] | undefined {
  const tag = element.localName;
  const isHtml = element.namespaceURI === 'http://www.w3.org/1999/xhtml' && /^[a-z][\w-]*$/.test(tag);
  if (!isHtml || /^(html|body)$/.test(tag) || element.childElementCount > 8) return undefined;
  // What a field holds is its value, which changes and may be private.
  if (element.querySelector('[contenteditable],textarea')) return undefined;
  const isField = !!fieldAround(element);
  const raw = element.textContent ?? '';
  const words = isField || raw.length > LONGEST_NAME * 4 ? '' : squeezed(raw);
  const test = isUsable(words) && literal(words);
  if (!test && !isField && raw.trim()) return undefined;
  const own = test ? `${tag}[normalize-space()=${test}]` : tag;
  const others = isFew(element) ? [...sameTag(element)] : neighborsOf(element, tag);
  const fits = (other: Element): boolean =>
    !test || (other.childElementCount <= 8 && other.textContent === raw);
  const twins = others.filter((other) => other !== element && fits(other));
  if (!twins.length) return test ? [`xpath///${own}`] : undefined;
  const row = rowOf(element, twins);
  const isInList = twins.some(
    (twin) => row.parentElement?.contains(twin) && twin.closest(row.localName)?.parentElement,
  );
  const mark = row !== element && isInList && /^[a-z][\w-]*$/.test(row.localName) && wordsOfRow(row, element);
  if (!mark) return undefined;
  // The exact way down, or a list around all the rows would fit as well.
  let down = own;
  for (let at = element.parentElement; at && at !== row; at = at.parentElement) down = `*/${down}`;
  return [`xpath///${row.localName}[.//text()[normalize-space()=${mark}]]/${down}`];
}

/** The first words in a row that the other rows lack, as a literal. */
function wordsOfRow(row: Element, element: Element): string | undefined {
  const rows = isFew(element)
    ? [row.parentElement]
    : [row.previousElementSibling, row, row.nextElementSibling];
  const list = rows.map((each) => each?.textContent).join(' ');
  const texts = row.ownerDocument.createTreeWalker(row, NodeFilter.SHOW_TEXT);
  for (let left = 12; left-- && texts.nextNode();) {
    const { nodeValue, parentElement } = texts.currentNode;
    const raw = nodeValue?.trim() ?? '';
    if (!parentElement || element.contains(parentElement) || fieldAround(parentElement)) continue;
    const isOwn = /\p{L}/u.test(raw) && list.indexOf(raw, list.indexOf(raw) + 1) < 0;
    if (isOwn && isUsable(squeezed(raw)) && !/^(script|style)$/.test(parentElement.localName))
      return literal(squeezed(raw));
  }
  return undefined;
}
