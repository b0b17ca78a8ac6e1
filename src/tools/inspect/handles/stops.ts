import { roundTo } from '../../../base/numbers.js';
import type { Work } from '../../../page/slices.js';
import { readNumber } from '../../../page/typing/typed-number.js';
import { rulesOf } from '../../styles/edits/page-rules.js';
import { lengthsAt } from '../style-values.js';

/** A length that a drag snaps to. */
export interface Stop {
  pixels: number;
  /** The custom property that holds it. */
  variable?: string;
}

export type Stops = Record<'spacing' | 'radius', Stop[]>;

export const NO_STOPS: Stops = { spacing: [], radius: [] };

const RADIUS = /radi(us|i)|round|corner/i;
const SPACING = /spac(e|ing)|gap|gutter|pad|margin|inset|^--(size|sp?)-?\d/i;
/** Spacing of another sort, and the inner workings of a framework. */
const NOT_SPACING = /letter|word|font|text|line|^--(tw|tl)-/i;
const IN_USE = { spacing: ['padding', 'margin', 'gap'], radius: ['border-radius'] };
const TAILWIND_STEPS = [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 20, 24, 28, 32];
const TAILWIND_RADII = [0.125, 0.25, 0.375, 0.5, 0.75, 1, 1.5];
/** Of the lengths in use, so many of the most common count. With all of them, a drag would stick everywhere. */
const MOST_IN_USE = 12;
/** A stop draws a drag from this far, in pixels. */
const PULL = 3;

/** The app's own scale as an element sees it: its variables, then Tailwind's steps, then the lengths in its rules. */
export function* readStops(element: Element): Work<Stops> {
  const names = new Set<string>();
  const used = { spacing: new Map<string, number>(), radius: new Map<string, number>() };
  const read = (style: CSSStyleDeclaration): void => {
    for (const name of style) if (name.startsWith('--')) names.add(name);
    for (const kind of ['spacing', 'radius'] as const) {
      const text = IN_USE[kind].map((property) => style.getPropertyValue(property)).join(' ');
      for (const length of new Set(text.match(/(?<![\w(.-])[\d.]+(px|rem)/g)))
        used[kind].set(length, (used[kind].get(length) ?? 0) + 1);
    }
  };
  const { ownerDocument } = element;
  read(ownerDocument.documentElement.style);
  for (const tree of new Set([ownerDocument, element.getRootNode() as ShadowRoot])) {
    for (const { style } of rulesOf(tree).blocks) {
      yield;
      read(style);
    }
  }

  const style = getComputedStyle(element);
  const sizes = lengthsAt(element);
  const pixelsOf = (text: string): number =>
    (/\d(px|r?em)/.test(text) ? readNumber(text, { unit: 'px', sizes }).value : undefined) ?? NaN;
  const isTailwind =
    [...names].some((name) => name.startsWith('--tw-')) || names.has('--default-font-family');
  const rem = sizes.rem || 16;
  const step = pixelsOf(style.getPropertyValue('--spacing')) || rem / 4;
  const stopsOf = (kind: keyof Stops, isNamed: (name: string) => boolean, tailwind: number[]): Stop[] => {
    const variables = [...names]
      .filter((name) => isNamed(name) && !NOT_SPACING.test(name) && !(isTailwind && name === '--spacing'))
      .map((variable) => ({ pixels: pixelsOf(style.getPropertyValue(variable)), variable }));
    const common = [...used[kind]].sort((a, b) => b[1] - a[1]).slice(0, MOST_IN_USE);
    const plain = isTailwind ? tailwind : common.map(([text]) => pixelsOf(text));
    return [...variables, ...[0, ...plain].map((pixels) => ({ pixels }))].filter(({ pixels }) => pixels >= 0);
  };
  return {
    spacing: stopsOf(
      'spacing',
      (name) => SPACING.test(name) && !RADIUS.test(name),
      TAILWIND_STEPS.map((steps) => steps * step),
    ),
    radius: stopsOf(
      'radius',
      (name) => RADIUS.test(name),
      TAILWIND_RADII.map((rems) => rems * rem),
    ),
  };
}

/** The nearest stop if one is near, and else the nearest whole pixel. A variable wins over a plain length. */
export function snap(pixels: number, stops: readonly Stop[]): Stop {
  const distance = (stop: Stop): number => Math.abs(stop.pixels - pixels) - (stop.variable ? 0.5 : 0);
  const [nearest] = stops.filter((stop) => distance(stop) < PULL).sort((a, b) => distance(a) - distance(b));
  return nearest ?? { pixels: Math.round(pixels) + 0 };
}

export const cssOf = ({ pixels, variable }: Stop): string =>
  variable ? `var(${CSS.escape(variable)})` : `${roundTo(pixels, 3)}px`;
