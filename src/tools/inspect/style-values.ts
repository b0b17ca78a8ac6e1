import { type NumberScale, scaleOf } from '../../core/kinds/number-scale.js';
import { knowColor } from '../../page/color/rgba.js';
import type { UnitSizes } from '../../page/typing/units.js';

/** A computed value as it is shown: a color in hex where that loses nothing but rounding. */
export function shownColor(value: string): string {
  return (/^rgba?\([^()]*\)$/.test(value) && knowColor(value)?.text) || value;
}

/** The lengths that mean the same in any property of an element, in pixels. */
export function lengthsAt(element: Element): UnitSizes {
  const root = element.ownerDocument.documentElement;
  // In the root's own font size, a rem is the browser's default size instead.
  const rem = element === root ? NaN : parseFloat(getComputedStyle(root).fontSize);
  return { px: 1, pt: 4 / 3, rem };
}

/** A slider for a property, sized from the value that it had before any edit. */
export function styleScale(property: string, original: number, unit: string): NumberScale {
  const min = CSS.supports(property, `-1${unit}`) ? undefined : 0;
  if (/opacity$/.test(property)) return scaleOf(original, { min: 0, max: 1 }, false);
  if (property === 'font-weight') return scaleOf(original, { min: 100, max: 1000, step: 50 }, true);
  if (unit === '%')
    return { ...scaleOf(original, { min, range: [0, Math.max(100, original)] }, false), step: 1 };
  if (unit === 'ms') return scaleOf(original, { min, range: [0, Math.max(1000, original * 2)] }, false);
  if (property === 'letter-spacing') return scaleOf(original, { range: [-4, 8] }, false);
  if (unit !== 'px') return scaleOf(original, { min }, !CSS.supports(property, `0.5${unit}`));
  const high = Math.max(64, Math.ceil(Math.abs(original) * 2));
  return { ...scaleOf(original, { min, range: [min ?? -high, high] }, false), step: 1, fineStep: 0.1 };
}
