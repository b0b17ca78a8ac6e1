import { contains, frameMatrix, type Point } from './geometry.js';
import { frameOf, isFrame, isOverlay } from './page-tree.js';
import { renderParentOf } from './render-parent.js';
import { clientRectOf } from './zoom.js';

/** How many elements are looked at in search of one that ignores the pointer. */
const SEARCH_LIMIT = 400;

/**
 * The deepest element at a point of the viewport, in CSS pixels. It looks into open shadow roots and
 * same-origin frames, finds elements that ignore the pointer, and never gives the overlay.
 * @example const element = elementAt(event.clientX, event.clientY);
 */
export function elementAt(x: number, y: number): Element | null {
  if (!Number.isFinite(x) || !Number.isFinite(y))
    throw new TypeError(`elementAt: (${x}, ${y}) is not a point`);
  return elementIn(document, { x, y });
}

/** As `elementAt`, but only what a real pointer would hit. */
export const pointedAt = (point: Point): Element | null => elementIn(document, point, 0);

function elementIn(root: Document, top: Point, left = SEARCH_LIMIT): Element | null {
  const frame = frameOf(root);
  const point = frame ? frameMatrix(frame).inverse().transformPoint(top) : top;
  const hit = hitIn(root, point);
  const element = hit && (ignoredIn(hit, point, { left }) ?? hit);
  const inner = element && isFrame(element) && element.contentDocument;
  return (inner && elementIn(inner, top, left)) || element;
}

function hitIn(root: Document | ShadowRoot, point: Point): Element | null {
  const hit = root.elementsFromPoint(point.x, point.y).find((element) => !isOverlay(element));
  // A shadow root also answers with elements around it, and with its host when slotted text was hit.
  if (!hit || hit.getRootNode() !== root) return null;
  return (hit.shadowRoot && hitIn(hit.shadowRoot, point)) ?? hit;
}

/** Disabled buttons, icons and labels often have `pointer-events: none`, which hides them from a hit test. */
function ignoredIn(parent: Element, point: Point, budget: { left: number }): Element | undefined {
  const scope = parent.shadowRoot ?? parent;
  for (let child = scope.lastElementChild; child && budget.left-- > 0; child = child.previousElementSibling) {
    if (isOverlay(child)) continue;
    const rect = clientRectOf(child);
    const isThere = contains(rect, point);
    // A box with no size may still hold positioned children.
    if (!isThere && rect.height > 0) continue;
    const deeper = ignoredIn(child, point, budget);
    if (deeper || (isThere && isShownButIgnored(child))) return deeper ?? child;
  }
  return undefined;
}

function isShownButIgnored(element: Element): boolean {
  const { pointerEvents, position } = getComputedStyle(element);
  // An empty layer over the page, such as a tray for toasts, is not what the user is pointing at.
  const isEmptyLayer = /fixed|absolute/.test(position) && element.localName === 'div';
  return (
    (pointerEvents === 'none' || !!element.closest('[inert]')) &&
    !isEmptyLayer &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
  );
}

/** Scrolls what a wheel at this point would scroll, for when a layer of ours is in the way. */
export function scrollAt({ x, y }: Point, dx: number, dy: number): void {
  for (let at = elementAt(x, y) ?? undefined; at; at = renderParentOf(at) ?? frameOf(at)) {
    const isRoot = at === at.ownerDocument.documentElement;
    if (!isRoot && !/auto|scroll/.test(getComputedStyle(at).overflow)) continue;
    const scroller = (isRoot && at.ownerDocument.scrollingElement) || at;
    const { scrollLeft, scrollTop } = scroller;
    scroller.scrollBy({ left: dx, top: dy, behavior: 'instant' });
    if (scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop) return;
  }
}
