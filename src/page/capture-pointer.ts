import { attempt } from '../base/errors.js';

export function capturePointer(element: Element, { pointerId }: PointerEvent): void {
  // A scripted event has no pointer to capture.
  attempt(() => element.setPointerCapture(pointerId));
}
