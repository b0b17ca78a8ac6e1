import { list } from 'postcss';
import { roundTo } from '../../../base/numbers.js';
import { splitNumber } from '../../../base/split-number.js';
import { knowColor } from '../../../page/color/rgba.js';
import type { PixelsPerUnit } from '../../../tools/styles/edit-place.js';
import { withBlankBrackets } from './tailwind.js';

/** Replaces each `var()` by its value, or by its fallback. One with neither stays. */
export function withVariables(
  value: string,
  valueOf: (name: string) => string | undefined,
  depth = 0,
): string {
  const start = value.indexOf('var(');
  if (start < 0 || depth > 20) return value;
  let [end, open] = [start + 4, 1];
  for (; open && end < value.length; end++) open += Number(value[end] === '(') - Number(value[end] === ')');
  const [, name = '', fallback] = /^\s*([^\s,]*)\s*(?:,([^]*))?$/.exec(value.slice(start + 4, end - 1)) ?? [];
  const found = valueOf(name) ?? fallback?.trim();
  const filled = found === undefined ? value.slice(start, end) : withVariables(found, valueOf, depth + 1);
  return value.slice(0, start) + filled + withVariables(value.slice(end), valueOf, depth);
}

const NUMBER = String.raw`-?[\d.]+[a-z%]*`;
const OPERATIONS = [String.raw` *([*/]) *`, String.raw` +([+-]) +`].map(
  (sign) => new RegExp(`(${NUMBER})${sign}(${NUMBER})`),
);

/** The result of a sum with no brackets, if its units allow one. */
function calculate(sum: string): string | undefined {
  const [all, left = '', sign, right = ''] = OPERATIONS.map((one) => one.exec(sum)).find(Boolean) ?? [];
  if (!all) return splitNumber(sum.trim()) && sum.trim();
  const [a, b] = [splitNumber(left), splitNumber(right)];
  if (!a || !b || (sign === '+' || sign === '-' ? a.unit !== b.unit : b.unit && (a.unit || sign === '/')))
    return undefined;
  const [x, y] = [a.number, b.number];
  const result = sign === '*' ? x * y : sign === '/' ? x / y : sign === '+' ? x + y : x - y;
  return calculate(sum.replace(all, roundTo(result, 9) + (a.unit || b.unit)));
}

/** A value with its `calc()` worked out, as far as that can be done without a page. */
export function calculated(value: string): string {
  const next = value.replace(/(?:calc|(?<![\w-]))\(([^()]*)\)/g, (all, sum: string) => calculate(sum) ?? all);
  return next === value ? value : calculated(next);
}

/** The one spelling that two equal values have. */
export function plainValue(property: string, value: string, units: PixelsPerUnit): string {
  const inPixels = value.replace(/(?<![\w#.-])(-?[\d.]+)(r?em)\b/g, (all, number: string, unit: string) => {
    const pixels = units[unit] ?? (unit === 'rem' ? 16 : undefined);
    return pixels ? `${roundTo(Number(number) * pixels, 6)}px` : all;
  });
  const plain = calculated(inPixels.replace(/\s+/g, ' ').trim())
    .replace(/(?<![\w#.-])-?[\d.]+(?=px|%)/g, (number) => String(roundTo(Number(number), 3)))
    .replace(/(?<![\w#.-])0px\b/g, '0');
  if (property === 'opacity' && plain.endsWith('%')) return String(parseFloat(plain) / 100);
  if (property === 'font-weight') return plain.replace(/^bold$/, '700').replace(/^normal$/, '400');
  return property.endsWith('shadow') ? plainShadow(plain) : plain;
}

/** Without the clear layers that Tailwind keeps for rings, and with each layer's color last. */
function plainShadow(value: string): string {
  const layers = list.comma(value).flatMap((layer) => {
    const words = list.space(layer);
    const color = words.find(knowColor);
    if (/^(var\(--tw-|none$|$)/.test(layer) || (color && !knowColor(color)?.rgba[3])) return [];
    const lengths = [...words.filter(splitNumber), '0', '0'].slice(0, 4);
    const rest = words.filter((word) => !splitNumber(word) && word !== color);
    return [...rest, ...lengths, color ?? ''].join(' ');
  });
  return layers.join(', ') || 'none';
}

/** A color that lets some through, as the opaque color and a percentage. */
export function splitOpacity(value: string): { color: string; percent: number } | undefined {
  const [, mixed, share] = /^color-mix\(in \w+, *(.+) ([\d.]+)%, *transparent\)$/.exec(value) ?? [];
  if (mixed) return { color: mixed, percent: Number(share) };
  const known = knowColor(value);
  const alpha = known?.rgba[3];
  if (!known || !alpha || alpha === 1) return undefined;
  // Hex has 255 steps, so its 50% is 50.2%.
  const isWhole = Math.abs(alpha * 100 - Math.round(alpha * 100)) < 0.2;
  return {
    color: `oklab(${known.oklab.map((part) => part.toFixed(6)).join(' ')})`,
    percent: roundTo(alpha * 100, isWhole ? 0 : 1),
  };
}

/** A name and what follows its slash, such as `text-sm` and `/6`. */
export function splitModifier(name: string): [name: string, modifier: string] {
  const slash = withBlankBrackets(name).indexOf('/');
  return slash < 0 ? [name, ''] : [name.slice(0, slash), name.slice(slash)];
}
