import { firstOwnChildOf, innerRootOf, isElement, parentElementOf, siblingOf } from './page-tree.js';

export interface Neighbor {
  name: string;
  key: string;
  of(element: Element): Element | undefined;
}

const isShown = (element: Element): boolean => !element.matches('head,style,script,link,template');

/** The first one from here on that can be seen. */
function shownFrom(element: Element | undefined, side: Parameters<typeof siblingOf>[1]): Element | undefined {
  let at = element;
  while (at && !isShown(at)) at = siblingOf(at, side);
  return at;
}

function firstChildOf(element: Element): Element | undefined {
  const inner = innerRootOf(element);
  if (isElement(inner)) return inner;
  const firsts = [
    inner && firstOwnChildOf(inner),
    (element as HTMLSlotElement).assignedElements?.()[0],
    firstOwnChildOf(element),
  ];
  return firsts.map((first) => shownFrom(first, 'nextElementSibling')).find(Boolean);
}

const sibling = (side: Parameters<typeof siblingOf>[1]) => (element: Element) =>
  shownFrom(siblingOf(element, side), side);

/** The four ways to step from an element, with their arrow keys. */
export const NEIGHBORS = {
  up: { name: 'Parent', key: 'ArrowUp', of: parentElementOf },
  down: { name: 'First child', key: 'ArrowDown', of: firstChildOf },
  left: { name: 'Previous sibling', key: 'ArrowLeft', of: sibling('previousElementSibling') },
  right: { name: 'Next sibling', key: 'ArrowRight', of: sibling('nextElementSibling') },
} satisfies Record<string, Neighbor>;

/** Where an arrow key leads: to a neighbor, or with none that way, to the same element. Cancels the event. */
export function stepByKey(event: KeyboardEvent, element: Element): Element | undefined {
  const neighbor = Object.values(NEIGHBORS).find(({ key }) => key === event.key);
  if (!neighbor) return undefined;
  event.preventDefault();
  return neighbor.of(element) ?? element;
}
