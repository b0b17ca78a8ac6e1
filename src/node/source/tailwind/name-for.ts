import { roundTo } from '../../../base/numbers.js';
import { splitNumber } from '../../../base/split-number.js';
import { knowColor } from '../../../page/color/rgba.js';
import type { PixelsPerUnit } from '../../../tools/styles/edit-place.js';
import { inAuthorsForm } from '../css/author-form.js';
import { says } from '../css/css-values.js';
import { type Catalog, type Family, longhandsOf } from './catalog.js';
import { TYPE_HINTS } from './tailwind.js';
import { shorthandOf } from './longhands.js';
import { plainValue, splitModifier, splitOpacity } from './plain-value.js';

export interface Wanted {
  family: Family;
  value: string;
  units: PixelsPerUnit;
  /** The name that it takes the place of. */
  old: string | undefined;
  /** The class goes through tailwind-merge. */
  isMerged: boolean;
}

/** The utility that gives a family's longhands a value: one of the theme's if there is one, or else an arbitrary one. */
export function nameFor(catalog: Catalog, wanted: Wanted): string | undefined {
  const { family, old = '' } = wanted;
  const name = onScale(catalog, wanted) ?? withOpacity(catalog, wanted) ?? arbitrary(catalog, wanted);
  // What follows the slash of a font size is its line height.
  const kept = family.longhands.join() === 'font-size' ? splitModifier(old)[1] : '';
  return name && kept && catalog.effectOf(name + kept) ? name + kept : name;
}

const valuesOf = (catalog: Catalog, name: string, { longhands }: Family): string[] => {
  const effect = catalog.effectOf(name);
  return longhandsOf(effect).join() === longhands.join() ? [...new Set(effect?.sets.values())] : [];
};

/** Unless it is told of them, tailwind-merge takes `text-hero` and `shadow-card` for colors, and drops one of two. */
const MISTAKEN = /^(font-size text|box-shadow shadow)-(?!(\d*(xs|sm|md|lg|xl)|base|none|inner)$)/;

const lightnesses = new Map<string, number>();

/** A theme has hundreds of colors, and a drag asks for each many times a second. */
function lightnessOf(color: string): number {
  if (!lightnesses.has(color)) lightnesses.set(color, knowColor(color)?.oklab[0] ?? NaN);
  return lightnesses.get(color) ?? NaN;
}

function onScale(catalog: Catalog, { family, value, units, old = '', isMerged }: Wanted): string | undefined {
  const plain = (text: string): string => plainValue(family.longhands[0] ?? '', text, units);
  const goal = plain(value);
  const [own] = splitModifier(old);
  const light = knowColor(goal)?.oklab[0];
  const isNear = (one: string): boolean => light === undefined || Math.abs(lightnessOf(one) - light) < 0.01;
  const isMistaken = (name: string): boolean =>
    isMerged && name !== own && MISTAKEN.test(`${family.longhands.join()} ${name}`);
  const ranked = [
    ...new Set([own, ...catalog.namesIn(family), ...bareNames(catalog, family, goal, units)]),
  ].flatMap((name) => {
    const [written, another] = valuesOf(catalog, name, family);
    if (!written || another || name.includes('[') || isMistaken(name)) return [];
    if (value.includes('var(')) return says(written, value) ? { name, rank: 0 } : [];
    const themes = catalog.resolve(written);
    // Nothing says which theme the page shows, so a color that changes with it is the last choice.
    if (!themes.slice(0, name === own ? 2 : 1).some((one) => isNear(one) && says(plain(one), goal)))
      return [];
    return { name, rank: name === own ? 0 : themes.length > 1 ? 4 : rankOf(name) };
  });
  return ranked.sort((a, b) => a.rank - b.rank)[0]?.name;
}

/** Of equal ones, `w-full` reads better than `w-2/2`, `m-0` than `-m-0`, and `bg-brand` than `bg-red-500`. */
const rankOf = (name: string): number => (/^-|\//.test(name) ? 3 : /[a-z]-[a-z]+-\d+$/.test(name) ? 2 : 1);

/** Version 4 takes any number, as in `p-13` and `z-7`. */
function bareNames(catalog: Catalog, { roots }: Family, goal: string, units: PixelsPerUnit): string[] {
  const size = splitNumber(goal);
  if (!size) return [];
  const spacing = catalog.effectOf('p-1')?.sets.get('padding-top') ?? '';
  const step = parseFloat(plainValue('padding', catalog.resolve(spacing)[0] ?? '', units));
  const numbers = [1 / step, 1, 100, 1000]
    .map((factor) => roundTo(Math.abs(size.number) * factor, 6))
    .filter((number) => Number.isInteger(number * 2));
  return roots.flatMap((root) => numbers.map((number) => `${size.number < 0 ? '-' : ''}${root}-${number}`));
}

function withOpacity(catalog: Catalog, wanted: Wanted): string | undefined {
  const parts = splitOpacity(wanted.value);
  const name = parts && onScale(catalog, { ...wanted, value: parts.color });
  if (!name) return undefined;
  return [`${name}/${parts.percent}`, `${name}/[${roundTo(parts.percent / 100, 3)}]`].find(
    (one) => valuesOf(catalog, one, wanted.family).length,
  );
}

function arbitrary(catalog: Catalog, { family, value, units, old = '' }: Wanted): string | undefined {
  const { longhands, roots } = family;
  const [written] =
    splitModifier(old)[0].endsWith(']') && !old.startsWith('-') ? valuesOf(catalog, old, family) : [];
  const spaced = written ? inAuthorsForm(written, value, units) : value;
  const text = spaced
    .replace(/\s*,\s*/g, ',')
    .replace(/\s+/g, '_')
    .replaceAll('"', "'");
  // An underscore would have to be escaped, and so would these in a string or an attribute.
  if (/[\\&<>$]/.test(value) || value.replace(/(var|url)\([^()]*\)/g, '').includes('_')) return undefined;
  const property = longhands.length > 1 ? shorthandOf(longhands) : longhands[0];
  const names = TYPE_HINTS.flatMap((hint) => roots.map((root) => `${root}-[${hint}${text}]`));
  const plain = (one: string): string => plainValue(longhands[0] ?? '', one, units);
  return [...names, ...(property ? [`[${property}:${text}]`] : [])].find((name) => {
    const [given, another] = valuesOf(catalog, name, family);
    return given && !another && says(plain(given), plain(spaced));
  });
}
