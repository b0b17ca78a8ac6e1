// Whether a rule in the source says what the page has read, after build tools and the browser have respelled it.
import { parse } from 'postcss';
import { attempt } from '../../../base/errors.js';
import { splitNumber } from '../../../base/split-number.js';
import { knowColor } from '../../../page/color/rgba.js';
import type { SeenDeclaration } from '../../../tools/styles/edit-place.js';
import { says, tokensOf } from './css-values.js';
import type { Definitions } from './definitions.js';
import { isWorkedOut } from './one-value.js';
import { longhandsOf, partOf, standardName } from './shorthands.js';
import type { Declared, SourceRule } from './source-rules.js';
import { valueAt } from './style-blocks.js';
import { withoutComments } from './value-words.js';

export type Agreement = 'same' | 'unknown' | 'differs' | 'absent';

const SIZES: Record<string, [number, string]> = {
  rem: [16, 'px'],
  s: [1000, 'ms'],
  turn: [360, 'deg'],
  '%': [0.01, ''],
};
const WEIGHTS: Record<string, string> = { bold: '700', normal: '400' };
/** Tools rewrite these beyond recognition. */
const REWRITTEN =
  /\b(url|calc|clamp|min|max|color-mix|light-dark|from|center|left|right|top|bottom)\b(?!-)|\b(translate|scale|rotate|matrix)\w*\(|lightningcss/i;

function isSameToken(one: string, other: string): boolean {
  const [a, b] = [one, other].map((token) => splitNumber(WEIGHTS[token] ?? token));
  if (a && b) {
    const [[aSize, aUnit], [bSize, bUnit]] = [SIZES[a.unit] ?? [1, a.unit], SIZES[b.unit] ?? [1, b.unit]];
    const isNear = Math.abs(a.number * aSize - b.number * bSize) <= Math.abs(a.number * aSize) * 1e-4;
    return isNear && (aUnit === bUnit || !a.number);
  }
  const [ours, theirs] = one === other ? [] : [knowColor(one), knowColor(other)];
  if (!ours || !theirs) return one === other;
  const near = /^(ok)?l|^color/.test(one) ? 0.02 : 0.003;
  return (
    Math.abs(ours.rgba[3] - theirs.rgba[3]) < 0.006 &&
    ours.oklab.every((part, at) => Math.abs(part - (theirs.oklab[at] ?? 0)) < near)
  );
}

function compare(written: string, seen: string): Agreement {
  if (says(written, seen)) return 'same';
  const [ours = [], theirs = []] = [written, seen].map((text) =>
    tokensOf(text.toLowerCase()).filter((token) => /\w/.test(token)),
  );
  const missing = (some: string[], others: string[]): string[] =>
    some.filter((token) => !others.some((other) => isSameToken(token, other)));
  const [lost, gained] = [missing(ours, theirs), missing(theirs, ours)];
  if (!lost.length && !gained.length) return 'same';
  if (REWRITTEN.test(written) || REWRITTEN.test(seen)) return 'unknown';
  // A browser drops and adds what goes without saying: zeros, and keywords such as `ease`.
  const tells = (token: string): boolean =>
    token.startsWith('--') || !!(splitNumber(token)?.number ?? knowColor(token)?.rgba[3]);
  if (lost.some(tells) || (ours.length === 1 && theirs.length === 1)) return 'differs';
  return gained.some(tells) || lost.length === ours.length ? 'unknown' : 'same';
}

/** For each longhand of a property, the declaration that sets it last. */
export function winnersOf<One extends { property: string; important: boolean }>(
  all: One[],
  property: string,
): (One | undefined)[] {
  return longhandsOf(property).map((longhand) => {
    const setting = all.filter((one) => longhandsOf(one.property).includes(longhand));
    return setting.findLast(({ important }) => important) ?? setting.at(-1);
  });
}

/** A fallback for another browser is dropped by this one. */
export const declarationsOf = ({ declarations }: SourceRule): Declared[] =>
  declarations.filter((one) => !/^-(moz|ms|o)-/.test(valueAt(one).value));

/** Whether a build tool works out a part of a declaration's value. A CSS module may name values with `@value`. */
export function isComputedIn({ block }: Declared, part: string): boolean {
  const named =
    block.scope === 'module' ? [...block.text.matchAll(/@value\s+([\w\s,-]+?)\s*(?::|\sfrom\s)/g)] : [];
  const names = named.flatMap(([, list = '']) => list.split(/[\s,]+/));
  return isWorkedOut(part, block.language) || tokensOf(part).some((token) => names.includes(token));
}

export function agreementOf(rule: SourceRule, seen: SeenDeclaration, definitions: Definitions): Agreement {
  const winners = winnersOf(declarationsOf(rule), seen.property);
  const [first] = winners;
  if (!winners.some(Boolean)) return 'absent';
  const meant = (one: Declared): SeenDeclaration => ({
    property: one.property,
    value: withoutComments(definitions.meaning(valueAt(one).value, one), one.block.language),
  });
  const judge = (
    one: Declared | undefined,
    written: string | undefined,
    shown: string | undefined,
  ): Agreement =>
    one && written !== undefined && shown && !isComputedIn(one, written)
      ? compare(written, shown)
      : 'unknown';
  const parts = longhandsOf(seen.property).map((longhand, at) => {
    const one = winners[at];
    return judge(one, one && partOf(meant(one), longhand), partOf(seen, longhand));
  });
  if (parts.includes('differs')) return 'differs';
  if (!parts.includes('unknown')) return 'same';
  const isWhole =
    first &&
    winners.every((one) => one === first) &&
    standardName(first.property) === standardName(seen.property);
  return isWhole ? judge(first, meant(first).value, seen.value) : 'unknown';
}

/** The same for all that the page's rule declares. It is `same` only if neither has what the other lacks. */
export function likenessOf(rule: SourceRule, cssText: string, definitions: Definitions): Agreement {
  const isTelling = ({ property }: { property: string }): boolean =>
    !/^-(\w|-(tw|lightningcss)-)|^composes$/.test(property);
  const seen = (attempt(() => parse(cssText, { map: false }).nodes) ?? [])
    .flatMap((node) =>
      node.type === 'decl' ? { property: node.prop, value: node.value, important: false } : [],
    )
    .filter(isTelling);
  const verdicts = seen.map((one) => agreementOf(rule, one, definitions));
  if (verdicts.includes('differs')) return 'differs';
  const hasMore = declarationsOf(rule).some(
    (one) => isTelling(one) && !winnersOf(seen, one.property).some(Boolean),
  );
  const hasLess = verdicts.includes('absent') && !rule.opaque.length;
  return hasMore || hasLess ? 'absent' : verdicts.includes('same') ? 'same' : 'unknown';
}
