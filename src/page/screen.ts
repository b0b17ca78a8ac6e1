/** Up to this width, in pixels, the window is a bottom sheet. */
const PHONE_WIDTH = 520;

/** It goes by the screen. A media query would give the width that the page is laid out at, which may be 980 px. */
export function isPhone(): boolean {
  const { width = innerWidth, scale = 1 } = visualViewport ?? {};
  return Math.round(width * scale) <= PHONE_WIDTH;
}

/** Whether the main pointer is a finger, so that rows are taller. */
export function isTouchFirst(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
