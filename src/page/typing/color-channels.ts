// Colors given as a list of numbers, bare or in the constructors of UIKit, SwiftUI, Flutter, Android and shaders.
import { roundTo } from '../../base/numbers.js';
import type { Reading } from './reading.js';

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)f?`;
const CHANNEL = new RegExp(String.raw`^(${NUMBER})(?:(%)|/(${NUMBER}))?$`);

/** What may stand before the list, and the order of its channels when they have no labels. */
const CALL =
  /^(?:(?:new |const )?(?:THREE\.)?(?:UI|NS|CG)?Color(?:32)?(?:\.(?:from)?(?<order>a?rgb[ao]?)?)?|#colorLiteral|vec[34]|rgba?)? ?[([{] ?(?<list>.*?),? ?[)\]}]$/i;
const OBJECTIVE_C = /^\[(?:UI|NS)Color colorWith(?<list>.*)\]$/;
const LABEL = /"?(?:srgb|displayP3)?\b(red|green|blue|alpha|opacity|white|[rgba])"? ?[:=] ?/gi;

/** A share from 0 to 1 as two hex digits. */
export const hexByte = (share: number): string =>
  Math.round(share * 255)
    .toString(16)
    .padStart(2, '0');

interface Channel {
  number: number;
  /** It says its own scale, as `50%` and `128/255` do, so `number` is from 0 to 1. */
  isShare: boolean;
  hasPoint: boolean;
}

function readChannel(text: string | undefined): Channel | undefined {
  const [, digits, percent, divisor] = CHANNEL.exec(text ?? '') ?? [];
  if (!digits) return undefined;
  const number = parseFloat(digits) / (percent ? 100 : parseFloat(divisor ?? '1'));
  return { number, isShare: !!(percent ?? divisor), hasPoint: /[.f]/.test(digits) };
}

/** Each channel's text by its initial, or `undefined` if they do not make up a color. */
function byInitial(list: string, order: string): Record<string, string | undefined> | undefined {
  const labels = Array.from(list.matchAll(LABEL), ([, label = '']) => label.charAt(0)).join('');
  const initials = (labels || order).toLowerCase().replace('o', 'a');
  const texts = list
    .replace(LABEL, '')
    .replace(/ ?\/ ?(?=255|256|100\b(?!%))/g, '/')
    .split(/ ?[,;] ?| \/ | /);
  const used = labels ? initials : initials.slice(0, texts.length);
  if (texts.length !== used.length || !/^(a?rgb|rgba|wa?)$/.test(used)) return undefined;
  const channels = Object.fromEntries(texts.map((text, index) => [used.charAt(index), text]));
  return { r: channels.w, g: channels.w, b: channels.w, ...channels };
}

/** Reads red, green, blue and perhaps alpha. Text that is no such list gives `undefined`. */
export function readChannels(text: string): Reading<string> | undefined {
  const { order = '', list = text } = (OBJECTIVE_C.exec(text) ?? CALL.exec(text))?.groups ?? {};
  const named = list.replace(/^\.(sRGB|displayP3), ?|^(sRGB|displayP3)(?=Red)/i, '');
  const texts = byInitial(named, /^a|^rgb./i.test(order) ? order : 'rgba');
  const [red, green, blue] = [texts?.r, texts?.g, texts?.b].map(readChannel);
  const alpha = readChannel(texts?.a ?? '100%');
  if (!texts || !red || !green || !blue || !alpha) return undefined;
  if (!texts.r?.endsWith('%') && texts.g?.endsWith('%'))
    return { problem: `That can be HSL or HSB. For HSL, type hsl(${texts.r} ${texts.g} ${texts.b}).` };

  const channels = [red, green, blue];
  const isSmall = channels.every(({ number }) => number <= 1);
  const isApple = /(UI|NS|CG)Color|#colorLiteral|\bred:/.test(text);
  const isShares =
    isApple ||
    text.startsWith('vec') ||
    (isSmall && channels.some(({ hasPoint, isShare }) => hasPoint || isShare));
  if (!isShares && !order && isSmall && channels.some(({ number }) => number)) {
    const [bytes, shares] = [255, 1].map((top) => channels.map(({ number }) => hexByte(number / top)));
    return { problem: `That can mean #${shares?.join('')} or #${bytes?.join('')}. Type one of those.` };
  }
  if (!isShares && channels.some(({ number, isShare }) => isShare || number % 1)) return undefined;

  // Four bare bytes can be RGBA, ARGB or CMYK.
  const isAlphaByte = /^(argb|rgba)$/i.test(order) || text.includes('Color32');
  const isAlphaPlain = isShares || order || alpha.hasPoint || alpha.isShare || alpha.number === 1;
  if (!isAlphaByte && !isAlphaPlain && named === text && !/a(lpha)?"? ?[:=]/i.test(text)) return undefined;
  const opacity = alpha.number / (isAlphaByte && !alpha.hasPoint && !alpha.isShare ? 255 : 1);
  const shares = channels.map(({ number }) => number / (isShares ? 1 : 255));
  if (![...shares, opacity].every((share) => share <= 1))
    return { problem: `Red, green and blue go up to ${isShares ? 1 : 255} here, and alpha to 1.` };
  if (/displayP3/i.test(text)) {
    const numbers = shares.map((share) => roundTo(share, 4)).join(' ');
    return { value: `color(display-p3 ${numbers}${opacity < 1 ? ` / ${roundTo(opacity, 4)}` : ''})` };
  }
  return { value: `#${shares.map(hexByte).join('')}${opacity < 1 ? hexByte(opacity) : ''}` };
}
