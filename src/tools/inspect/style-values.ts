import { type NumberScale, scaleOf } from '../../core/kinds/number-scale.js';
import { knowColor } from '../../page/color/rgba.js';

/** A computed style as it is shown: colors in hex where that loses nothing but rounding. */
export function shownStyle(style: CSSStyleDeclaration, property: string): string {
  const value = style.getPropertyValue(property);
  return (/^rgba?\([^()]*\)$/.test(value) && knowColor(value)?.text) || value;
}

/** A slider for a property, sized from the value that it had before any edit. */
export function styleScale(property: string, original: number, unit: string): NumberScale {
  const min = CSS.supports(property, `-1${unit}`) ? undefined : 0;
  if (/opacity$/.test(property)) return scaleOf(original, { min: 0, max: 1 }, false);
  if (property === 'font-weight') return scaleOf(original, { min: 100, max: 1000, step: 50 }, true);
  if (unit !== 'px') return scaleOf(original, { min }, !CSS.supports(property, `0.5${unit}`));
  const high = Math.max(64, Math.ceil(Math.abs(original) * 2));
  return { ...scaleOf(original, { min, range: [min ?? -high, high] }, false), step: 1, fineStep: 0.1 };
}
