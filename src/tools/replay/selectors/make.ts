import { attempt } from '../../../base/errors.js';
import { cardNumberIn } from '../card-numbers.js';
import { fieldAround } from '../fields.js';
import type { Locator, Selector } from '../flow.js';
import { framePathOf, viewOf } from '../windows.js';
import { byId, byPurpose, byTestId, cssFor, findsOnly } from './css.js';
import { accessibleNameOf, mayHaveRole, roleOf, roughNameOf, squeezed } from './names.js';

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
  const css = cssFor(element);
  const isSettled = !!text && !/\d/.test(element.textContent ?? '') && isFew(element);
  return isSettled && css.includes(':nth-') ? lasting : [...lasting, [css]];
}

const sameTag = (element: Element): NodeListOf<Element> =>
  (element.getRootNode() as ParentNode).querySelectorAll(CSS.escape(element.localName));

const isFew = (element: Element): boolean => sameTag(element).length <= MOST_COMPARED;

/** The largest element around this one that holds none of its twins: its row, or its card. */
function rowOf(element: Element, twins: Element[]): Element {
  let row = element;
  for (let up = row.parentElement; up && !twins.some((twin) => up?.contains(twin)); up = up.parentElement)
    row = up;
  return row;
}

/** `aria/Name[role="…"]`. Among twins, it is looked for inside something with an id or a test id. */
function byName(element: Element): string[] | undefined {
  const role = roleOf(element);
  const rough = roughNameOf(element);
  const kind = role && mayHaveRole(role, element.hasAttribute('role'));
  if (!kind || rough.length > LONGEST_NAME * 4) return undefined;
  const name = attempt(() => accessibleNameOf(element)) ?? '';
  // A label may wrap another field, whose value is then a part of the name.
  const labels = [element, ...((element as HTMLInputElement).labels ?? [])];
  const holdsField = labels.some((label) =>
    [...label.querySelectorAll('input,textarea')].some((field) => field !== element),
  );
  if (!isUsable(name) || holdsField || /\[\s*\w+\s*=/.test(name)) return undefined;
  const selector = `aria/${name}[role="${role}"]`;
  const all = (element.getRootNode() as ParentNode).querySelectorAll(kind);
  const others = all.length > MOST_COMPARED ? neighborsOf(element, kind) : [...all];
  const twins = others.filter((other) => other !== element && roughNameOf(other) === rough);
  if (!twins.length) return [selector];
  const row = rowOf(element, twins);
  for (let at = element; at !== row && at.parentElement;) {
    at = at.parentElement;
    const anchor = byTestId(at) ?? byId(at);
    if (anchor && !at.shadowRoot && findsOnly(anchor, at)) return [anchor, selector];
  }
  return undefined;
}

/** Elements of a kind from the few rows around this one. Twins are mostly each other's neighbors. */
function neighborsOf(element: Element, kind: string): Element[] {
  const found: Element[] = [];
  for (let at: Element | null = element; at && found.length < 40; at = at.parentElement) {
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
  const list = row.parentElement?.textContent ?? '';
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
