import { OKLab } from 'colorjs.io/fn';
import { clamp } from '../../base/numbers.js';
import {
  type Coords,
  coordsIn,
  fitsIn,
  notationOf,
  readColor,
  unclippedRgb,
  writeColor,
} from './notations.js';

/** Red, green and blue in sRGB, already multiplied by the alpha that follows them. Each is from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

export const CLEAR: Rgba = [0, 0, 0, 0];

export interface KnownColor {
  /** Hex, unless it lies beyond sRGB. */
  text: string;
  rgba: Rgba;
  oklab: Coords;
}

const HEX = notationOf('#000');

/** Reads a computed color. One that cannot be read, such as `none`, gives `undefined`. */
export function knowColor(computed: string): KnownColor | undefined {
  const color = readColor(computed);
  if (!color) return undefined;
  const { alpha } = color;
  // The browser clips after it has applied the alpha.
  const [red, green, blue] = unclippedRgb(color).map((channel) => clamp(channel * alpha, 0, 1)) as Coords;
  return {
    text: fitsIn(color, HEX) ? writeColor(color, HEX) : computed,
    rgba: [red, green, blue, alpha],
    oklab: coordsIn(color, OKLab),
  };
}

export function over(top: Rgba, below: Rgba): Rgba {
  const mixed = (at: 0 | 1 | 2 | 3): number => Math.min(top[at] + below[at] * (1 - top[3]), 1);
  return [mixed(0), mixed(1), mixed(2), mixed(3)];
}

export function faded([red, green, blue, alpha]: Rgba, opacity: number): Rgba {
  return [red * opacity, green * opacity, blue * opacity, alpha * opacity];
}

/** For an opaque color. */
export function hexOf([red, green, blue]: Rgba): string {
  return HEX.write([Math.round(red * 255), Math.round(green * 255), Math.round(blue * 255)], 1);
}

/** The WCAG 2 ratio of two opaque colors, from 1 to 21. */
export function contrastRatio(first: Rgba, second: Rgba): number {
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  const luminance = ([red, green, blue]: Rgba): number =>
    0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;
  const ratio = luminance(first) / luminance(second);
  return Math.max(ratio, 1 / ratio);
}
