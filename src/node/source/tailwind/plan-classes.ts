import { quote } from '../../../base/errors.js';
import { physicalName } from '../../../page/cascade/properties.js';
import type { PixelsPerUnit } from '../../../tools/styles/edit-place.js';
import { covers } from '../css/shorthands.js';
import { Skip } from '../skip.js';
import { type Catalog, type Effect, type Family, longhandsOf } from './catalog.js';
import { areOneShorthands, toLonghands } from './longhands.js';
import { nameFor } from './name-for.js';
import { calculated, plainValue } from './plain-value.js';
import { readUtility, type Utility, writeUtility } from './tailwind.js';

export interface ClassEdit {
  property: string;
  value: string;
  units: PixelsPerUnit;
  /** The class that wins. With none, one with `variants` is added. */
  utility?: string | undefined;
  variants?: string[] | undefined;
}

/** One class to write. It takes the place of the first of `replaces`, or else follows `after`, or else comes last. */
export interface ClassStep<Edit> {
  className: string;
  replaces: string[];
  after: string | undefined;
  edits: Edit[];
  alsoSets: Record<string, string>;
}

/** What the source says about an element's classes. */
export interface Written {
  /** They go through tailwind-merge. */
  isMerged: boolean;
  areTogether(classNames: string[]): boolean;
}

type Present = Utility & { className: string; effect: Effect; longhands: string[] };
type Goal<Edit> = { edit: Edit; value: string; winner: Present | undefined };
type Scope = Omit<Utility, 'name'>;

const scopeKey = ({ variants, important }: Scope): string => variants + (important && '!');

/** The classes that give one element all of its edits. Sides with one value share a class. */
export function planClasses<Edit extends ClassEdit>(
  catalog: Catalog,
  classes: string[],
  edits: Edit[],
  written: Written,
): ClassStep<Edit>[] {
  const present = classes.flatMap((className): Present | [] => {
    const utility = readUtility(catalog.tailwind, className);
    const effect = utility && catalog.effectOf(utility.name);
    return effect ? { ...utility, className, effect, longhands: longhandsOf(effect) } : [];
  });
  const scopes = new Map<string, { scope: Scope; goals: Map<string, Goal<Edit>> }>();
  const breadth = ({ property, value }: Edit): number => toLonghands(property, value).length;
  // The edit of one side stands over that of all four.
  for (const edit of edits.toSorted((a, b) => breadth(b) - breadth(a))) {
    const winner = winnerOf(catalog, present, edit);
    const variants = (edit.variants ?? []).map((one) => one + catalog.tailwind.separator).join('');
    const scope: Scope = winner ?? { variants, important: '' };
    const { goals } = scopes.get(scopeKey(scope)) ?? { goals: new Map<string, Goal<Edit>>() };
    scopes.set(scopeKey(scope), { scope, goals });
    for (const [longhand, value] of toLonghands(edit.property, edit.value))
      goals.set(asWinnerNamesIt(longhand, winner), { edit, value, winner });
  }
  return [...scopes.values()].flatMap(({ scope, goals }) =>
    planScope(catalog, present, scope, goals, written),
  );
}

function winnerOf(catalog: Catalog, present: Present[], { utility }: ClassEdit): Present | undefined {
  const winner = present.find(({ className }) => className === utility);
  if (winner?.longhands.length || !utility) return winner;
  const css = catalog.cssOf(readUtility(catalog.tailwind, utility)?.name ?? '');
  if (!css) throw new Skip('its class is not a utility of the app’s Tailwind', ` (${utility})`);
  // Such as the `space-y-4` of a parent, in version 4. It has no weight, so any class of the element beats it.
  if (css.includes(':where(')) return undefined;
  throw new Skip('another class would still win', ` (${utility})`);
}

/** The page says `padding-left`, where `ps-4` sets `padding-inline-start`. */
function asWinnerNamesIt(longhand: string, winner: Present | undefined): string {
  const named = ['ltr', 'rtl'].map((direction) =>
    winner?.longhands.find(
      (own) => physicalName(own, { writingMode: 'horizontal-tb', direction }) === longhand,
    ),
  );
  return named.find(Boolean) ?? longhand;
}

function planScope<Edit extends ClassEdit>(
  catalog: Catalog,
  present: Present[],
  scope: Scope,
  goals: Map<string, Goal<Edit>>,
  written: Written,
): ClassStep<Edit>[] {
  const peers = present.filter((one) => scopeKey(one) === scopeKey(scope) && !one.effect.isWeak);
  const overlaps = (one: Present, longhands: string[]): boolean =>
    one.longhands.some((own) => longhands.some((name) => covers(name, own) || covers(own, name)));
  const isSpent = ({ longhands }: Present): boolean =>
    longhands.every((own) => [...goals.keys()].some((name) => covers(name, own)));
  const open = new Set(goals.keys());
  const steps: ClassStep<Edit>[] = [];
  const plain = (name: string): string => {
    const { value = '', edit } = goals.get(name) ?? {};
    return plainValue(name, value, edit?.units ?? {});
  };
  for (const family of familiesFor(catalog, [...open], peers)) {
    const { longhands } = family;
    const ours = longhands.flatMap((name) => (open.has(name) && goals.get(name)) || []);
    const [first] = ours;
    if (!first || ours.length < longhands.length || new Set(longhands.map(plain)).size > 1) continue;
    const { edit, value, winner } = first;
    const rivals = peers.filter((one) => overlaps(one, longhands));
    const spent = rivals.filter(isSpent).sort((a, b) => Number(b === winner) - Number(a === winner));
    // Classes from two variants or two files stay two, since each has its own other uses.
    const isSeveral = ours.some((goal) => goal.edit !== edit);
    if (isSeveral && !written.areTogether(spent.map((one) => one.className))) continue;
    const name = nameFor(catalog, {
      family,
      value,
      units: edit.units,
      old: (spent[0] ?? winner)?.name,
      isMerged: written.isMerged,
    });
    const className = writeUtility(catalog.tailwind, { ...scope, name: name ?? '' });
    const stronger = rivals.find(
      (one) => !isSpent(one) && catalog.tailwind.comesAfter(one.className, className),
    );
    if ((!name || stronger) && longhands.length > 1) continue;
    if (!name || !catalog.tailwind.cssOf(className))
      throw new Skip('no class can hold this value', `: ${edit.property} of ${quote(value)}`);
    if (stronger) throw new Skip('another class would still win', ` (${stronger.className})`);
    for (const done of longhands) open.delete(done);
    const staying = present.filter(
      (one) => !spent.includes(one) && [scope.variants, ''].includes(one.variants),
    );
    steps.push({
      className,
      replaces: spent.map((one) => one.className),
      after: (rivals.at(-1) ?? winner)?.className,
      edits: [...new Set(ours.map((goal) => goal.edit))],
      alsoSets: sideEffects(catalog, { ...scope, name }, spent, staying, goals),
    });
  }
  return steps;
}

/** The widest first. A longhand that Tailwind has no utility for gets an arbitrary property. */
function familiesFor(catalog: Catalog, longhands: string[], peers: Present[]): Family[] {
  const isUsual = (family: Family): boolean =>
    family.longhands.length === 1 ||
    areOneShorthands(family.longhands) ||
    peers.some((one) => one.longhands.join() === family.longhands.join());
  return [
    ...catalog.families
      .filter((family) => family.longhands.every((name) => longhands.includes(name)) && isUsual(family))
      .sort((a, b) => b.longhands.length - a.longhands.length),
    ...longhands.map((name) => ({ longhands: [name], roots: [], keywords: [] })),
  ];
}

/** What comes with the new class, and what goes with the old ones. */
function sideEffects(
  catalog: Catalog,
  utility: Utility,
  spent: Present[],
  staying: Present[],
  edited: Map<string, unknown>,
): Record<string, string> {
  const brings = catalog.effectOf(utility.name)?.brings ?? new Map<string, string>();
  const touched = [...brings.keys(), ...spent.flatMap(({ effect }) => [...effect.brings.keys()])];
  // In version 4, `leading-6` wins under any variant, by way of a variable.
  const isHeld = (name: string): boolean =>
    staying.some(
      ({ effect, variants }) =>
        effect.sets.has(name) && (catalog.tailwind.major === 4 || variants === utility.variants),
    );
  return Object.fromEntries(
    touched
      .filter((name) => !edited.has(name) && !isHeld(name))
      .map((name) => {
        const below = staying.map(({ effect }) => effect.sets.get(name) ?? effect.brings.get(name));
        const value = brings.get(name) ?? below.findLast(Boolean) ?? 'unset';
        return [name, calculated(catalog.resolve(value)[0] ?? value)];
      }),
  );
}
