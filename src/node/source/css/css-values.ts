import { splitNumber } from '../../../base/split-number.js';
import type { TweakValue } from '../../../core/types.js';
import { knowColor } from '../../../page/color/rgba.js';
import type { Written } from './css-sites.js';
import { parseStyles } from './parse-styles.js';

const TOKEN = /(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|#\w+|-?\.?\d[\w.%]*|[\w-]+|[^\s'"]/gi;

export const tokensOf = (text: string): string[] => text.replace(/\/\*[^]*?\*\//g, '').match(TOKEN) ?? [];
const inSeconds = (unit: string): number => (unit === 'ms' ? 0.001 : 1);

export function isSameColor(one: string, other: string): boolean {
  const [a, b] = [knowColor(one), knowColor(other)];
  if (!a || !b) return false;
  // Beyond sRGB there is no hex to compare, and a conversion is exact to a few places.
  const [ours, theirs] = [
    [...a.oklab, a.rgba[3]],
    [...b.oklab, b.rgba[3]],
  ];
  return a.text === b.text || ours.every((number, at) => Math.abs(number - (theirs[at] ?? 0)) < 0.0005);
}

function isSameToken(one: string, other: string): boolean {
  if (one === other) return true;
  const [a, b] = [splitNumber(one), splitNumber(other)];
  if (!a || !b) return isSameColor(one, other);
  const difference = a.number * inSeconds(a.unit) - b.number * inSeconds(b.unit);
  return a.unit.replace('ms', 's') === b.unit.replace('ms', 's') && Math.abs(difference) < 1e-9;
}

/** Whether the source says what the page read. A CSS tool may have respelled its colors, numbers and quotes. */
export function says(value: string, seen: unknown): boolean {
  const ours = tokensOf(value);
  if (typeof seen === 'number') return splitNumber(ours.join(' '))?.number === seen;
  const theirs = tokensOf(String(seen));
  return ours.length === theirs.length && ours.every((token, at) => isSameToken(token, theirs[at] ?? ''));
}

/** Whether a compiler works the value out, so that the page's differs from the source's. */
export function isComputed({ value, language }: Written): boolean {
  if (/#\{|(?<![\w-])(--(spacing|alpha|theme)|theme|v-bind)\(/.test(value)) return true;
  return language === 'less' && /@|~["']/.test(value);
}

/**
 * The text for a new value, or nothing if it would be more than one value. A number keeps the source's unit.
 * @param shown The value as the page has it.
 */
export function cssValueFor(site: Written, value: TweakValue, shown: string): string | undefined {
  const [ours, theirs] = [site.value, shown].map((text) => splitNumber(tokensOf(text).join(' '))?.unit);
  const unit = ours ?? theirs ?? '';
  const scale = inSeconds(theirs || unit) / inSeconds(unit);
  const text =
    typeof value === 'number' ? `${Number((value * scale).toPrecision(15))}${unit}` : String(value).trim();
  if (/[{}\r\n]|<\/|\\$/.test(text) || (site.language === 'less' && /@|~["']|`/.test(text))) return undefined;
  if (site.language === 'sass' && text.includes(';')) return undefined;
  try {
    const values: string[] = [];
    const language = site.language === 'sass' ? 'css' : site.language;
    parseStyles(`a{--a:${text};--b:1}`, language).walkDecls((found) => void values.push(found.value.trim()));
    return values.length === 2 && values[0] === text && values[1] === '1' ? text : undefined;
  } catch {
    return undefined;
  }
}
