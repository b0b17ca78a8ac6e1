import { capturePointer } from './capture-pointer.js';
import { screenScale, zoomOf } from './zoom.js';

export interface DragHandlers {
  /** Called for each move, with the distance from where the press began, in the element's own pixels. */
  move(dx: number, dy: number, event: PointerEvent): void;
  /** Also called for a cancelled press, such as one that became a scroll. `dragged` is false for a click or a tap. */
  end?(outcome: { dragged: boolean }): void;
  /** Whether the press has become a drag, by its distance on the screen. Default: once it has travelled 4 px. */
  begins?(dx: number, dy: number): boolean;
}

/** Follows the press that `down` began, on the element that is handling it. Returns whether it is a primary press. */
export function followDrag(down: PointerEvent, { move, end, begins }: DragHandlers): boolean {
  if (down.button !== 0) return false;
  const element = down.currentTarget as HTMLElement;
  const { pointerId, clientX, clientY } = down;
  const controller = new AbortController();
  const [zoom, scale] = [zoomOf(element), screenScale()];
  let dragged = false;

  const finish = (): void => {
    controller.abort();
    end?.({ dragged });
  };
  const follow = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    if (event.type !== 'pointermove') return finish();
    const dx = event.clientX - clientX;
    const dy = event.clientY - clientY;
    dragged ||= begins?.(dx * scale, dy * scale) ?? Math.hypot(dx, dy) * scale >= 4;
    if (dragged) move(dx / zoom, dy / zoom, event);
  };
  // Without the capture, the release could land elsewhere and leave the drag going.
  const lost = (event: PointerEvent): unknown => !element.hasPointerCapture(pointerId) && follow(event);
  const hover = (event: PointerEvent): void => (event.buttons || !event.isTrusted ? follow(event) : finish());

  const { signal } = controller;
  element.addEventListener('pointermove', hover, { signal });
  element.addEventListener('pointerup', follow, { signal });
  element.addEventListener('pointercancel', follow, { signal });
  element.addEventListener('lostpointercapture', lost, { signal });
  capturePointer(element, down);
  return true;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The keyboard's drag: an arrow key as a step in screen directions, ten steps with Shift. Cancels the event. */
export function arrowStep(event: KeyboardEvent, step: number): [dx: number, dy: number] | undefined {
  const direction = ARROWS[event.key];
  if (!direction) return undefined;
  event.preventDefault();
  const size = event.shiftKey ? step * 10 : step;
  return [direction[0] * size, direction[1] * size];
}
