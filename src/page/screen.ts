/** Up to this width, in pixels, the window is a bottom sheet. */
export const PHONE_WIDTH = 520;

export function isPhone(): boolean {
  return matchMedia(`(max-width: ${PHONE_WIDTH}px)`).matches;
}

/** Whether the main pointer is a finger, so that rows are taller. */
export function isTouchFirst(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
