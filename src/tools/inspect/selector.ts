import { frameOf } from '../../page/page-tree.js';

/** Joins the selectors of nested shadow roots and frames. */
export const INSIDE = ' >>> ';

/** A short selector that finds just this element, in its own document or shadow root. */
export function selectorInRoot(element: Element): string {
  const root = element.getRootNode() as ParentNode;
  const isUnique = (selector: string): boolean => {
    const found = root.querySelectorAll(selector);
    return found.length === 1 && found[0] === element;
  };
  let selector = '';
  for (let at: Element | null = element; at; at = at.parentElement) {
    const below = selector && ` > ${selector}`;
    const id = at.getAttribute('id');
    if (id && isUnique(`#${CSS.escape(id)}${below}`)) return `#${CSS.escape(id)}${below}`;
    selector = stepFor(at) + below;
    if (isUnique(selector)) return selector;
  }
  // The same chain stands deeper down as well, so tie it to the top.
  return 'host' in root ? `:host > ${selector}` : selector;
}

/** The selectors from the top document in, through each shadow host and frame. */
export function selectorPath(element: Element): string[] {
  const outer = (element.getRootNode() as Partial<ShadowRoot>).host ?? frameOf(element);
  return [...(outer ? selectorPath(outer) : []), selectorInRoot(element)];
}

/** What tells an element from its siblings. */
function stepFor(element: Element): string {
  const classes = Array.from(element.classList, (name) => `.${CSS.escape(name)}`).slice(0, 2);
  const step = CSS.escape(element.localName) + classes.join('');
  let [position, hasTwin] = [1, false];
  for (let before = element.previousElementSibling; before; before = before.previousElementSibling) {
    position += Number(before.localName === element.localName);
    hasTwin ||= before.matches(step);
  }
  for (let after = element.nextElementSibling; after && !hasTwin; after = after.nextElementSibling) {
    hasTwin = after.matches(step);
  }
  // By type, so that the count is the same without the overlay's element.
  return hasTwin ? `${step}:nth-of-type(${position})` : step;
}
