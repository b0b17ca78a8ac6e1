// Plain input, for whoever acts in the page for a person. Points are CSS pixels of the top viewport.
import type { Point } from '../../../page/geometry.js';
import { scrollAt } from '../../../page/hit-test.js';
import type { Modifiers } from '../record/draft.js';
import { aimAt, aimFor, coordinatesOf, pointIn } from './aim.js';
import { send } from './events.js';
import { keyDown, keyUp } from './keys.js';
import { hover, Press, type PressOptions } from './press.js';

export { asPerson } from '../made-up.js';
export type { Press, PressOptions } from './press.js';
export { fill } from './text.js';

/** Presses, until the result is released or cancelled. */
export const pressAt = (point: Point, options?: PressOptions): Press => new Press(aimAt(point), options);

export const clickAt = (point: Point, options?: PressOptions): void => pressAt(point, options).release();

export function clickOn(element: Element, options?: PressOptions): void {
  const aim = aimFor(element);
  new Press('target' in aim ? aim : { target: element, point: pointIn(element) }, options).release();
}

export const hoverAt = (point: Point): void => hover(aimAt(point));

export function pressKey(key: string, modifiers?: Modifiers): void {
  keyDown(key, modifiers);
  keyUp(key, modifiers);
}

/** Types at the caret of what has the focus, key by key. */
export function typeText(text: string): void {
  for (const character of text.replaceAll('\r\n', '\n')) pressKey(character === '\t' ? 'Tab' : character);
}

export function wheelAt(point: Point, deltaX: number, deltaY: number): void {
  const aim = aimAt(point);
  if (send(aim.target, 'WheelEvent', 'wheel', { ...coordinatesOf(aim), deltaX, deltaY }))
    scrollAt(point, deltaX, deltaY);
}
