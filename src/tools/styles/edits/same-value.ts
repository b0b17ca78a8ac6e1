import { roundTo } from '../../../base/numbers.js';
import { longhandsOf } from '../../../page/cascade/properties.js';
import { knowColor } from '../../../page/color/rgba.js';
import { ABSOLUTE_UNITS } from '../absolute-units.js';
import type { PixelsPerUnit } from '../edit-place.js';

/** A declaration block that styles nothing. */
export const scratchStyle = (): CSSStyleDeclaration => document.createElement('div').style;

/** How many pixels each relative unit is, for one property of an element. */
export function unitsFor(element: Element, property: string): PixelsPerUnit {
  const { documentElement, defaultView } = element.ownerDocument;
  const sizeOf = (at: Element): number => parseFloat(getComputedStyle(at).fontSize) || 16;
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? documentElement;
  const em = sizeOf(property === 'font-size' ? parent : element);
  const { innerWidth, innerHeight } = defaultView ?? window;
  const units = { rem: sizeOf(documentElement), em, vw: innerWidth / 100, vh: innerHeight / 100 };
  return /^(font-size|line-height)$/.test(property) ? { ...units, '%': em / 100 } : units;
}

/** Puts in the values that an element has for the variables in a text. */
export function withVariables(text: string, element: Element): string {
  const computed = getComputedStyle(element);
  let value = text;
  for (let before = ''; before !== value && value.length < 1e4;) {
    before = value;
    value = value.replace(
      /var\(\s*(--[^\s,()]+)\s*(?:,((?:(?!var\()[^()]|\([^()]*\))*))?\)/g,
      (_all, name: string, fallback = '') => computed.getPropertyValue(name) || fallback,
    );
  }
  return value;
}

export const spellColors = (value: string): string =>
  value.replace(
    /#\w+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|\b[a-z]+\b(?![(-])/gi,
    (word) =>
      knowColor(word)
        ?.rgba.map((channel) => Math.round(channel * 255))
        .join() ?? word,
  );

/** One spelling for all the ways to write a value. */
function spell(property: string, value: string, element: Element): string {
  const units = { ...ABSOLUTE_UNITS, ...unitsFor(element, property) };
  const pixels = (size: string, unit: string): string => `${Number(size) * (units[unit] ?? 1)}px`;
  const style = scratchStyle();
  const absolute = value.replace(
    /(?<![\w.#-])(-?[\d.]+)([a-z]+|%)(?!\w)/g,
    (all, size: string, unit: string) => (unit in units ? pixels(size, unit) : all),
  );
  style.setProperty(property, absolute);
  const parts = longhandsOf(property).map((name) => {
    const part = style.getPropertyValue(name).replace(/^calc\(([^\s()]+)\)$/, '$1');
    if (name === 'font-weight') return { normal: '400', bold: '700' }[part] ?? part;
    return name === 'line-height' && Number(part) ? pixels(part, 'em') : part;
  });
  return spellColors(parts.every(Boolean) ? parts.join(';') : absolute.trim())
    .replace(/([\d.]+)ms\b/g, (_all, time: string) => `${Number(time) / 1000}s`)
    .replace(/\d*\.\d+(px)?/g, (number, unit = '') => roundTo(parseFloat(number), unit ? 2 : 4) + unit)
    .replace(/,\s+/g, ',');
}

/** Whether two texts give an element the same value, as `1.5rem` and `24px` may. */
export const isSameValue = (property: string, first: string, second: string, element: Element): boolean =>
  first === second || spell(property, first, element) === spell(property, second, element);
