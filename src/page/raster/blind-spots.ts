// What some engines cannot copy, so that it is marked as unseen and not measured wrong.
import { sidesOf } from '../geometry.js';
import type { Unseen } from './raster.js';
import { CONTROLS, type Styles } from './style-copier.js';

const KEEPS_ITS_THEME = 'select,progress,meter,[type=checkbox],[type=radio],[type=range]';
const ENDS_THE_THEME = /^background-(color|image)$|^border-\w+-(width|style|color)$/;
/** An unthemed stand-in can have another size, and sit a few pixels off. */
const SLACK = 5;

/** Firefox does not theme controls inside an image. */
function isLostControl(element: Element, copied: Styles): boolean {
  if (!element.matches(CONTROLS) || !CSS.supports('-moz-appearance', 'none')) return false;
  if (getComputedStyle(element).appearance === 'none') return false;
  return element.matches(KEEPS_ITS_THEME) || ![...copied.keys()].some((name) => ENDS_THE_THEME.test(name));
}

/** No attribute says that a checkbox is mixed, or which file was chosen. */
function hasLostState(element: Element): boolean {
  if (element.localName !== 'input') return false;
  const { type, indeterminate, files } = element as HTMLInputElement;
  if (type === 'checkbox') return indeterminate && getComputedStyle(element).appearance !== 'none';
  return !!files?.length;
}

/** WebKit answers for a placeholder with the field's own style. A real one takes no pointer. */
function isLostPlaceholder(element: Element): boolean {
  if (!element.matches(':placeholder-shown')) return false;
  const [own, placeholder] = [getComputedStyle(element), getComputedStyle(element, '::placeholder')];
  return ['color', 'pointer-events', 'appearance'].every(
    (name) => own.getPropertyValue(name) === placeholder.getPropertyValue(name),
  );
}

/** @param copied The declarations that its copy gets. */
export function blindSpotIn(element: Element, rect: DOMRect, copied: Styles): Unseen | undefined {
  const within = (what: string, [top = 0, right = 0, bottom = 0, left = 0]: number[]): Unseen => ({
    what,
    x: rect.x + left,
    y: rect.y + top,
    width: rect.width - left - right,
    height: rect.height - top - bottom,
  });
  if (isLostControl(element, copied)) return within('a native control in Firefox', Array(4).fill(-SLACK));
  if (hasLostState(element)) return within('a control whose state cannot be copied', []);
  if (!isLostPlaceholder(element)) return undefined;
  const style = getComputedStyle(element);
  const border = sidesOf(style, 'border-*-width');
  return within(
    'a placeholder in WebKit',
    sidesOf(style, 'padding-*').map((side, at) => side + (border[at] ?? 0)),
  );
}
