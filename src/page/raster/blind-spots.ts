// What some engines cannot copy, so that it is marked as unseen and not measured wrong.
import { inset, sidesOf } from '../geometry.js';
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
  if (isLostControl(element, copied))
    return { what: 'a native control in Firefox', ...inset(rect, [-SLACK, -SLACK, -SLACK, -SLACK]) };
  if (hasLostState(element))
    return { what: 'a control whose state cannot be copied', ...inset(rect, [0, 0, 0, 0]) };
  if (!isLostPlaceholder(element)) return undefined;
  const style = getComputedStyle(element);
  const inside = inset(rect, sidesOf(style, 'border-*-width'));
  return { what: 'a placeholder in WebKit', ...inset(inside, sidesOf(style, 'padding-*')) };
}
