import type { View } from '../windows.js';

/** No real pointer has it, so a person can go on dragging in the overlay meanwhile. */
export const POINTER_ID = 7001;

export interface Capture {
  element: Element | undefined;
  end(): void;
}

/**
 * Pointer capture for a made-up pointer, which the browser refuses with an error. Sliders rely on it.
 * The three methods are wrapped only until `end`.
 */
export function emulateCapture(view: View): Capture {
  const { prototype } = view.Element;
  const { setPointerCapture, releasePointerCapture, hasPointerCapture } = prototype;
  const take = (element: Element | undefined): void => void (capture.element = element);
  const capture: Capture = {
    element: undefined,
    end: () => Object.assign(prototype, { setPointerCapture, releasePointerCapture, hasPointerCapture }),
  };
  Object.assign(prototype, {
    setPointerCapture(this: Element, id: number) {
      return id === POINTER_ID ? take(this) : setPointerCapture.call(this, id);
    },
    releasePointerCapture(this: Element, id: number) {
      if (id !== POINTER_ID) releasePointerCapture.call(this, id);
      else if (capture.element === this) take(undefined);
    },
    hasPointerCapture(this: Element, id: number) {
      return id === POINTER_ID ? capture.element === this : hasPointerCapture.call(this, id);
    },
  });
  return capture;
}
