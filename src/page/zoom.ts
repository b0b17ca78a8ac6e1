import { renderParentOf } from './render-parent.js';

/** How large a CSS pixel is on the screen: below 1 where a phone shrinks the page, above 1 after a pinch. */
export const screenScale = (): number => visualViewport?.scale ?? 1;

/** All the CSS `zoom` that reaches an element. Older WebKit does not tell, so there it is multiplied out. */
export function zoomOf(element: Element | undefined): number {
  if (!element) return 1;
  if (element.currentCSSZoom) return element.currentCSSZoom;
  return (parseFloat(getComputedStyle(element).zoom) || 1) * zoomOf(renderParentOf(element));
}

/** `getBoundingClientRect`, in the viewport's pixels. Older WebKit gives it in the element's own, zoomed ones. */
export function clientRectOf(element: Element): DOMRect {
  const rect = element.getBoundingClientRect();
  if (element.currentCSSZoom) return rect;
  const zoom = zoomOf(element);
  return new DOMRect(rect.x * zoom, rect.y * zoom, rect.width * zoom, rect.height * zoom);
}
