/** Up to this width, in pixels, the window is a bottom sheet. */
const PHONE_WIDTH = 520;

/** How large a CSS pixel is on the screen: below 1 where a phone shrinks the page, above 1 after a pinch. */
export const screenScale = (): number => visualViewport?.scale ?? 1;

/** A media query would give the width that the page is laid out at, which on a phone may be 980 px. */
export const screenWidth = (): number => Math.round((visualViewport?.width ?? innerWidth) * screenScale());

export function isPhone(): boolean {
  return screenWidth() <= PHONE_WIDTH;
}

/** Whether the main pointer is a finger, so that rows are taller. */
export function isTouchFirst(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}
