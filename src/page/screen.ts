import { screenScale } from './zoom.js';

/** Up to this width, in pixels, the window is a bottom sheet. */
const PHONE_WIDTH = 520;

/** A media query would give the width that the page is laid out at, which on a phone may be 980 px. */
export const screenWidth = (): number => Math.round((visualViewport?.width ?? innerWidth) * screenScale());

export function isPhone(): boolean {
  return screenWidth() <= PHONE_WIDTH;
}

/** Whether the main pointer is a finger, so that rows are taller. */
export function isTouchFirst(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
