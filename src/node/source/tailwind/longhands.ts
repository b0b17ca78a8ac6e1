import { list } from 'postcss';

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** The shorthands that Tailwind has narrower utilities for, with their longhands in the order of their values. */
const PARTS = new Map<string, string[]>([
  ...[
    'padding-*',
    'margin-*',
    'scroll-padding-*',
    'scroll-margin-*',
    'border-*-width',
    'border-*-color',
    '*',
  ].flatMap((pattern): [string, string[]][] => {
    const named = (sides: string[]): string[] => sides.map((side) => pattern.replace('*', side));
    const whole = pattern === '*' ? 'inset-*' : pattern;
    return [
      [whole.replace('-*', ''), named(SIDES)],
      [whole.replace('*', 'inline'), named(['left', 'right'])],
      [whole.replace('*', 'block'), named(['top', 'bottom'])],
    ];
  }),
  ['border-radius', CORNERS.map((corner) => `border-${corner}-radius`)],
  ['border-style', SIDES.map((side) => `border-${side}-style`)],
  ['gap', ['row-gap', 'column-gap']],
  ['overflow', ['overflow-x', 'overflow-y']],
]);

/** A declaration as the longhands that it sets. Any other shorthand stays whole. */
export function toLonghands(property: string, value: string): [longhand: string, value: string][] {
  const longhands = PARTS.get(property);
  const values = list.space(value);
  if (!longhands || values.length > longhands.length || list.split(value, ['/'], true).length > 1)
    return [[property, value]];
  return longhands.map((name, at) => [name, values[at] ?? values[at - 2] ?? values[0] ?? value]);
}

/** The shorthand that is just these longhands. */
export const shorthandOf = (longhands: string[]): string | undefined =>
  [...PARTS].find(([, parts]) => parts.toSorted().join() === longhands.toSorted().join())?.[0];

export const areOneShorthands = (longhands: string[]): boolean =>
  [...PARTS.values()].some((parts) => longhands.every((name) => parts.includes(name)));
