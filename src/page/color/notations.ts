import {
  A98RGB,
  ColorSpace,
  HSL,
  HSV,
  HWB,
  Lab,
  LCH,
  OKLab,
  OKLCH,
  P3,
  P3_Linear,
  parse,
  ProPhoto,
  REC_2020,
  REC_2020_Scene_Referred,
  sRGB,
  sRGB_Linear,
  to,
  inGamut,
  XYZ_D50,
  XYZ_D65,
} from 'colorjs.io/fn';
import { attempt } from '../../base/errors.js';
import { clamp, roundTo } from '../../base/numbers.js';

export type Coords = [number, number, number];

export interface Color {
  space: ColorSpace;
  coords: Coords;
  alpha: number;
}

/** One of a notation's three numbers, as it is written. */
export interface Channel {
  name: string;
  low: number;
  high: number;
  decimals: number;
  unit?: string;
  /** What the color space's coordinate is multiplied by. Default: 1. */
  factor?: number;
}

/** One way of writing colors in CSS. */
export interface Notation {
  name: string;
  space: ColorSpace;
  /** Whether it can say colors beyond sRGB. */
  wide: boolean;
  channels: [Channel, Channel, Channel];
  write(numbers: Coords, alpha: number): string;
}

function channel(name: string, low: number, high: number, decimals: number): Channel {
  return { name, low, high, decimals };
}
const three = (names: string, make: (name: string) => Channel) =>
  [...names].map(make) as Notation['channels'];
const percent = (name: string, factor = 1): Channel => ({ ...channel(name, 0, 100, 1), unit: '%', factor });
const opposed = (end: number, decimals: number): [Channel, Channel] => [
  channel('a', -end, end, decimals),
  channel('b', -end, end, decimals),
];
const hue = channel('H', 0, 360, 1);
const bytes = three('RGB', (name) => ({ ...channel(name, 0, 255, 0), factor: 255 }));

function modern(
  name: string,
  opening: string,
  space: ColorSpace,
  wide: boolean,
  channels: Notation['channels'],
): Notation {
  const write = (numbers: Coords, alpha: number): string =>
    `${opening}${withUnits(channels, numbers).join(' ')}${alpha < 1 ? ` / ${alpha}` : ''})`;
  return { name, space, wide, channels, write };
}

function withCommas(notation: Notation): Notation {
  const name = notation.name.toLowerCase();
  const write = (numbers: Coords, alpha: number): string => {
    const list = withUnits(notation.channels, numbers).join(', ');
    return alpha < 1 ? `${name}a(${list}, ${alpha})` : `${name}(${list})`;
  };
  return { ...notation, write };
}

function withUnits(channels: Channel[], numbers: Coords): string[] {
  return channels.map(({ unit = '' }, index) => `${numbers[index]}${unit}`);
}

const predefined = (name: string, id: string, space: ColorSpace, wide = true, names = 'RGB'): Notation =>
  modern(
    name,
    `color(${id} `,
    space,
    wide,
    three(names, (letter) => channel(letter, 0, 1, 3)),
  );

const hex: Notation = {
  name: 'Hex',
  space: sRGB,
  wide: false,
  channels: bytes,
  write: (numbers, alpha) =>
    `#${[...numbers, ...(alpha < 1 ? [Math.round(alpha * 255)] : [])].map((n) => n.toString(16).padStart(2, '0')).join('')}`,
};
const rgb = modern('RGB', 'rgb(', sRGB, false, bytes);
const hsl = modern('HSL', 'hsl(', HSL, false, [hue, percent('S'), percent('L')]);
const oklch = modern('OKLCH', 'oklch(', OKLCH, true, [percent('L', 100), channel('C', 0, 0.4, 3), hue]);
const p3 = predefined('P3', 'display-p3', P3);

/** What the picker always offers. */
export const OFFERED: readonly Notation[] = [hex, rgb, hsl, oklch, p3];

/** The rest of CSS Color 4, offered when a default is written in one. Keyed by how the text starts. */
const BY_OPENING = new Map<string, Notation>([
  ['rgb', rgb],
  ['hsl', hsl],
  ['oklch', oklch],
  ['display-p3', p3],
  ['hwb', modern('HWB', 'hwb(', HWB, false, [hue, percent('W'), percent('B')])],
  ['lab', modern('Lab', 'lab(', Lab, true, [percent('L'), ...opposed(125, 1)])],
  ['lch', modern('LCH', 'lch(', LCH, true, [percent('L'), channel('C', 0, 150, 1), hue])],
  ['oklab', modern('OKLab', 'oklab(', OKLab, true, [percent('L', 100), ...opposed(0.4, 3)])],
  ['srgb', predefined('sRGB', 'srgb', sRGB, false)],
  ['srgb-linear', predefined('Linear', 'srgb-linear', sRGB_Linear, false)],
  ['display-p3-linear', predefined('Linear P3', 'display-p3-linear', P3_Linear)],
  // Browsers paint it with the camera's curve, where the library follows a later draft with a gamma of 2.4.
  ['rec2020', predefined('2020', 'rec2020', REC_2020_Scene_Referred)],
  ['a98-rgb', predefined('A98', 'a98-rgb', A98RGB)],
  ['prophoto-rgb', predefined('ProPhoto', 'prophoto-rgb', ProPhoto)],
  ['xyz', predefined('XYZ', 'xyz', XYZ_D65, true, 'XYZ')],
  ['xyz-d65', predefined('XYZ', 'xyz-d65', XYZ_D65, true, 'XYZ')],
  ['xyz-d50', predefined('XYZ', 'xyz-d50', XYZ_D50, true, 'XYZ')],
]);

/** The notation that `text` is written in. Names, and whatever has no numbers of its own, count as hex. */
export function notationOf(text: string): Notation {
  const [, opening = ''] = /^(?:color\(\s*)?(rgb|hsl|[\w-]+)/.exec(text.trim().toLowerCase()) ?? [];
  const notation = (text.includes('(') && BY_OPENING.get(opening)) || hex;
  return text.includes(',') && (notation === rgb || notation === hsl) ? withCommas(notation) : notation;
}

/** Reads any CSS Color 4 text as a browser does, or gives `undefined`. */
export function readColor(text: string): Color | undefined {
  // Another copy of the library in the page may have registered some of these already.
  for (const { space } of [...BY_OPENING.values(), { space: REC_2020 }])
    if (!(space.id in ColorSpace.registry)) ColorSpace.register(space);
  return attempt(() => {
    const { coords, alpha } = parse(text.trim().toLowerCase());
    const color = { space: notationOf(text).space, coords: withoutNone(coords), alpha: alpha ?? 0 };
    return withinLimits(color, text);
  });
}

/** Browsers hold some of a color's numbers within limits as they read it, so `hsl(120 150% 50%)` is green. */
function withinLimits(color: Color, text: string): Color {
  const { space } = color;
  let [first, second, third] = color.coords;
  if (space === Lab || space === LCH) first = clamp(first, 0, 100);
  if (space === OKLab || space === OKLCH) first = clamp(first, 0, 1);
  if ([LCH, OKLCH, HSL, HWB].includes(space)) second = Math.max(second, 0);
  if (space === HSL || space === HWB) third = Math.max(third, 0);
  if (space === HSL && text.includes(',')) [second, third] = [Math.min(second, 100), Math.min(third, 100)];
  const limited: Color = { ...color, coords: [first, second, third] };
  return /^\s*(rgb|hsl|hwb)/i.test(text) ? { ...limited, coords: coordsIn(limited, space) } : limited;
}

const clipped = (coords: Coords): Coords => coords.map((coord) => clamp(coord, 0, 1)) as Coords;

/** Red, green and blue in sRGB, which go below 0 or above 1 for a color beyond it. */
export function unclippedRgb(color: Color): Coords {
  return withoutNone(to(color, sRGB).coords);
}

/** A color's coordinates in `space`. Beyond its gamut each channel is clipped, which is what browsers paint. */
export function coordsIn(color: Color, space: ColorSpace): Coords {
  const gamut = [HSL, HSV, HWB].includes(space) ? sRGB : space;
  // The way through RGB would lose the hue of a gray, so only a color that needs it goes there.
  const shown = inGamut(color, gamut, { epsilon: 0 })
    ? color
    : { ...color, space: gamut, coords: clipped(withoutNone(to(color, gamut).coords)) };
  return withoutNone(to(shown, space).coords);
}

export function fitsIn(color: Color, notation: Notation): boolean {
  return notation.wide || inGamut(color, sRGB, { epsilon: 0.002 });
}

/** The three numbers, as `notation` writes them. */
export function numbersIn(color: Color, { space, channels, wide }: Notation): Coords {
  const coords = coordsIn(color, space);
  return channels.map(({ factor = 1, decimals, low, high }, index) => {
    const number = roundTo((coords[index] ?? 0) * factor, decimals);
    return wide ? number : clamp(number, low, high);
  }) as Coords;
}

export function writeColor(color: Color, notation: Notation): string {
  return notation.write(numbersIn(color, notation), roundTo(color.alpha, 3));
}

function withoutNone(coords: readonly (number | null)[]): Coords {
  return coords.map((coord) => Number(coord) || 0) as Coords;
}
