import { type AnyColor, colord, extend, getFormat } from 'colord';
import names from 'colord/plugins/names';
import { isRecord } from '../../base/same-data.js';

let hasNames = false;

function parse(color: unknown): ReturnType<typeof colord> {
  // The plugin's types are CommonJS's, though the module is not.
  if (!hasNames) extend([names as never]);
  hasNames = true;
  return colord(color as AnyColor);
}

export const isColor = (color: unknown): boolean => parse(color).isValid();

/** Any color in the notation of `model`, which is text or an object of channels. Nothing, for what is no color. */
export function colorLike(model: unknown, given: unknown): unknown {
  const color = parse(given);
  if (!color.isValid()) return undefined;
  const format = getFormat(model as string);
  if (!isRecord(model))
    return format === 'rgb' ? color.toRgbString() : format === 'hsl' ? color.toHslString() : color.toHex();
  const { a, ...channels } =
    format === 'hsl' ? color.toHsl() : format === 'hsv' ? color.toHsv() : color.toRgb();
  return 'a' in model ? { ...channels, a } : channels;
}

/** A color as CSS that loses nothing of it, except that CSS has no HSV. */
export const colorText = (color: unknown): string =>
  isRecord(color)
    ? String(colorLike('l' in color ? 'hsl(0, 0%, 0%)' : 'rgb(0, 0, 0)', color))
    : String(color);
