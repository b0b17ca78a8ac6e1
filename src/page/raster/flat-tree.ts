import { isElement, isOverlay } from '../page-tree.js';

/** What is drawn inside a node: its shadow root's content, or for a slot, what is assigned to it. */
export function drawnChildren(element: Element): Node[] {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  // Stencil's components redefine the property, to imitate slots.
  const own = Reflect.get(Node.prototype, 'childNodes', element.shadowRoot ?? element) as NodeList;
  const children = assigned.length ? assigned : Array.from(own);
  return children.filter(
    (node) => node.nodeType === Node.TEXT_NODE || (isElement(node) && node.localName !== 'tl-overlay'),
  );
}

/** Shadows and outlines reach this far beyond a box, at most, for our purpose. */
const REACH = 100;

function isNear({ left, top, right, bottom }: DOMRect, width: number, height: number): boolean {
  return right > -REACH && left < width + REACH && bottom > -REACH && top < height + REACH;
}

export function isNearView(element: Element): boolean {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  return isNear(element.getBoundingClientRect(), innerWidth, innerHeight);
}

/** The elements that are in view, or hold something that is. */
export function elementsInView(root: Element, width: number, height: number): Set<Element> {
  const inView = new Set<Element>();
  const visit = (element: Element): boolean => {
    const rect = element.getBoundingClientRect();
    let shows = isNear(rect, width, height) && rect.width + rect.height > 0;
    if (element.localName !== 'svg' && !isOverlay(element)) {
      for (const child of drawnChildren(element)) shows = (isElement(child) && visit(child)) || shows;
    }
    if (shows) inView.add(element);
    return shows;
  };
  visit(root);
  return inView.add(root);
}
