// The four ways in which an app may hold a color: text, 0xrrggbb, [r, g, b] and { r, g, b }.
import { clamp } from '../../base/numbers.js';

const hexOfNumber = (color: number): string => `#${(color >>> 0).toString(16).padStart(6, '0').slice(-6)}`;

function hexOfChannels(channels: unknown[], scale: number): string {
  const bytes = channels.map((channel) => clamp(Math.trunc(Number(channel) * (255 / scale)) || 0, 0, 255));
  return hexOfNumber(bytes.reduce((color, byte) => color * 256 + byte, 0));
}

/** `#rrggbb` for hex, with or without its sign, and for `rgb()`. */
export function hexOfText(text: string): string | undefined {
  const long = /[\da-f]{6}/i.exec(text)?.[0];
  const short = /^#?([\da-f]{3})$/i.exec(text)?.[1]?.replace(/./g, '$&$&');
  const channels = /rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)/.exec(text)?.slice(1);
  if (long ?? short) return `#${long ?? short}`;
  return channels && hexOfChannels(channels, 255);
}

export const channelKeys = (color: unknown): string[] => [...(Array.isArray(color) ? '012' : 'rgb')];

/** @param scale What a channel of a list or an object is at its brightest. */
export function hexOf(color: unknown, scale: number): string | undefined {
  if (typeof color === 'string') return hexOfText(color);
  if (typeof color === 'number') return hexOfNumber(color);
  const channels = channelKeys(color).map((key): unknown => Reflect.get(Object(color) as object, key));
  return channels.includes(undefined) ? undefined : hexOfChannels(channels, scale);
}

export const numberOfHex = (hex: string): number => Number.parseInt(hex.slice(1), 16);

export const channelsOfHex = (hex: string, scale: number): number[] =>
  [16, 8, 0].map((shift) => (((numberOfHex(hex) >> shift) & 255) / 255) * scale);
