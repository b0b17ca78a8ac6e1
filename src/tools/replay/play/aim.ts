// From a point of the top viewport to an element, and back.
import { frameMatrix, type Point } from '../../../page/geometry.js';
import { pointedAt } from '../../../page/hit-test.js';
import { frameOf, lineageOf } from '../../../page/page-tree.js';
import { pathUp } from './events.js';

/** What a pointer is over, and its place in the top viewport. */
export interface Aim {
  target: Element;
  point: Point;
}

export type Offset = { offsetX?: number; offsetY?: number };

export const aimAt = (point: Point): Aim => ({ target: pointedAt(point) ?? document.documentElement, point });

/** As an event's fields, in the viewport of the target's own frame. */
export function coordinatesOf({ target, point }: Aim): MouseEventInit & { clientX: number; clientY: number } {
  const frame = frameOf(target);
  const { x, y } = frame ? frameMatrix(frame).inverse().transformPoint(point) : point;
  return { clientX: x, clientY: y, screenX: point.x + screenX, screenY: point.y + screenY };
}

/** An offset that no longer fits, as on a smaller screen, gives the middle. */
export function pointIn(element: Element, { offsetX = -1, offsetY = -1 }: Offset = {}): Point {
  const box = element.getBoundingClientRect();
  const along = (offset: number, size: number): number =>
    offset < 0 || offset > size ? size / 2 : Math.min(Math.max(offset, 0.5), size - 0.5);
  // A click beside a short page is on its root, and outside its box.
  const isRoot = element.localName === 'html' && offsetX >= 0;
  const point = isRoot
    ? { x: box.x + offsetX, y: box.y + offsetY }
    : { x: box.x + along(offsetX, box.width), y: box.y + along(offsetY, box.height) };
  const frame = frameOf(element);
  return frame ? frameMatrix(frame).transformPoint(point) : point;
}

/** Scrolls to an element only if it has to. Gives what covers it instead, if something does. */
export function aimFor(element: Element, offset?: Offset): Aim | { cover: Element | undefined } {
  let cover: Element | undefined;
  const tryAt = (where?: Offset): Aim | undefined => {
    const point = pointIn(element, where);
    const hit = pointedAt(point) ?? undefined;
    if (hit && (pathUp(hit).includes(element) || lineageOf(hit).includes(element)))
      return { target: hit, point };
    // Its own label may lie over a checkbox, and what ignores the pointer or wraps a line shows its parent.
    const isOwn =
      hit?.closest('label')?.control === element ||
      (!!hit && !hit.matches('html,body') && pathUp(element).includes(hit));
    cover = hit;
    return isOwn && isInView(element, point) ? { target: element, point } : undefined;
  };
  const found = tryAt(offset);
  if (found) return found;
  element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  const { width, height } = element.getBoundingClientRect();
  const isSpeck = width <= 1 || height <= 1 || element.localName === 'html';
  return tryAt(offset) ?? tryAt() ?? (isSpeck ? { target: element, point: pointIn(element) } : { cover });
}

/** Whether no scrolling parent has hidden that part of the element. */
function isInView(element: Element, point: Point): boolean {
  const { clientX: x, clientY: y } = coordinatesOf({ target: element, point });
  return pathUp(element)
    .slice(1)
    .every((parent) => {
      if (parent.matches('html,body') || !/auto|scroll/.test(getComputedStyle(parent).overflow)) return true;
      const { left, right, top, bottom } = parent.getBoundingClientRect();
      return x >= left && x <= right && y >= top && y <= bottom;
    });
}
