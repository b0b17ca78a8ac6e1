import { color } from '../../core/kinds/color.js';
import { bareValue, plainText } from './bare-value.js';
import { hexByte, readChannels } from './color-channels.js';
import type { Reading } from './reading.js';

const NO_COLOR = { problem: 'Type a CSS color, such as #6d5efc or oklch(62% 0.2 285).' };
const LONGEST = 500;

const HEX_CALL =
  /^(?:new |const )?(?:THREE\.)?(?:UI|NS)?Color(?:\.parseColor)?\( ?(?:hex: ?)?(["']?)(?<prefix>#|0x)?(?<digits>[\da-f]{6}|[\da-f]{8})\1 ?\)$/i;
/** As design tools show it, or as Sass writes it. */
const HEX_WITH_OPACITY =
  /^#?(?<digits>[\da-f]{6}|[\da-f]{3})[ ,/·•@]+(?<percent>\d+(?:[.,]\d+)?) ?%$|^rgba\(#(?<sass>[\da-f]{6}|[\da-f]{3}), ?(?<share>\d?\.?\d+)\)$/i;

const isCss = (text: string): boolean => color.accepts(text, {});

/** Reads a color as people copy it out of CSS, code and design tools, and gives it as CSS. */
export function readTypedColor(typed: string): Reading<string> {
  if (isCss(typed)) return { value: typed.trim() };
  if (typed.length > LONGEST) return NO_COLOR;
  const text = bareValue(typed);
  return (
    readBareHex(text) ??
    readHexLiteral(text) ??
    readHexWithOpacity(text) ??
    (isCss(text) ? { value: text } : undefined) ??
    // The first label of `R: 255 G: 128 B: 0` looks like a property's name.
    readChannels(plainText(typed)) ??
    readChannels(text) ??
    NO_COLOR
  );
}

function readBareHex(text: string): Reading<string> | undefined {
  if (!isCss(`#${text}`)) return undefined;
  // 255 and 16746496 are more likely a channel and a color in decimal, while 333 and 112233 are hex.
  const isDecimal = /^[1-9]\d*$/.test(text) && text.length !== 6 && !/^(\d)\1\1$/.test(text);
  return isDecimal ? { problem: `If ${text} is hex, type #${text}.` } : { value: `#${text}` };
}

/** `0xff8800`, and the calls that take it. With eight digits, Flutter and Android put alpha first. */
function readHexLiteral(text: string): Reading<string> | undefined {
  const call = HEX_CALL.exec(text)?.groups;
  const digits = call?.digits ?? /^0x([\da-f]{6}|[\da-f]{8})$/i.exec(text.replaceAll('_', ''))?.[1];
  if (!digits) return undefined;
  if (digits.length === 6) return { value: `#${digits}` };
  const [alphaFirst, alphaLast] = [digits.slice(2) + digits.slice(0, 2), digits].map(
    (rgba) => `#${rgba.replace(/ff$/i, '')}`,
  ) as [string, string];
  const isAndroid = /^(const )?Color(\(0x|\.parse)/.test(text);
  if (isAndroid || alphaFirst === alphaLast) return { value: alphaFirst };
  if (/^ff.*(?<!ff)$/i.test(digits))
    return { value: alphaFirst, note: 'The first two digits were read as alpha.' };
  return { problem: `Type ${alphaFirst} if alpha comes first, or ${alphaLast} if it comes last.` };
}

function readHexWithOpacity(text: string): Reading<string> | undefined {
  const { sass, digits = sass, percent = '', share } = HEX_WITH_OPACITY.exec(text)?.groups ?? {};
  if (!digits) return undefined;
  const opacity = share ? Number(share) : Number(percent.replace(',', '.')) / 100;
  if (opacity > 1) return { problem: 'Opacity goes up to 100%.' };
  const long = digits.length === 3 ? digits.replace(/./g, '$&$&') : digits;
  return { value: `#${long}${opacity < 1 ? hexByte(opacity) : ''}` };
}
