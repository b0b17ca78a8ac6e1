// Made-up events, of the classes of the window that they are sent in.
import { renderParentOf } from '../../../page/render-parent.js';
import { madeUp } from '../made-up.js';
import { type View, viewOf } from '../windows.js';

type EventClass =
  | 'Event'
  | 'PointerEvent'
  | 'MouseEvent'
  | 'KeyboardEvent'
  | 'InputEvent'
  | 'FocusEvent'
  | 'WheelEvent'
  | 'DragEvent'
  | 'TouchEvent';

/** Returns whether the page left the event uncancelled. */
export function send<Name extends EventClass>(
  target: Element,
  kind: Name,
  type: string,
  init: ConstructorParameters<View[Name]>[1] = {},
): boolean {
  const view = viewOf(target);
  const Class = view[kind] as new (type: string, init: object) => Event;
  const event = new Class(type, { bubbles: true, cancelable: true, composed: true, view, ...init });
  return madeUp(() => target.dispatchEvent(event));
}

export const sendChange = (field: Element): unknown =>
  send(field, 'Event', 'change', { cancelable: false, composed: false });

/** The element and those that it is drawn in, innermost first, within its document. */
export function pathUp(element: Element | undefined): Element[] {
  const path: Element[] = [];
  for (let at = element; at; at = renderParentOf(at)) path.push(at);
  return path;
}
