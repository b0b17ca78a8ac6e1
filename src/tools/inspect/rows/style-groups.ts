import { identityOf } from '../../../base/identity.js';
import type { StyleFacts } from '../../styles/edits/facts.js';
import { styleEdits } from '../../styles/edits/style-edits.js';
import { shownProperties, sidesFor } from './shown-properties.js';

export interface StyleRow {
  facts: StyleFacts;
  /** The start of its name that the row above has said, such as `padding-`. Such a row is half as wide. */
  said: string;
}

/** The rows whose values come from one place. */
export interface StyleGroup {
  key: string;
  /** Those of its first row, which stand for all. */
  facts: StyleFacts;
  rows: StyleRow[];
}

const BOXES = ['padding', 'margin'];

function keyOf({ origin, inheritedFrom }: StyleFacts): string {
  if (origin.kind === 'browser') return 'browser';
  const from = inheritedFrom ? identityOf(inheritedFrom) : '';
  if (origin.kind !== 'rule') return `${from} ${origin.kind}`;
  const { sheet, conditions, selector } = origin.rule;
  return JSON.stringify([from, sheet, conditions, selector]);
}

/** What the app says of this very element comes first, then what it says of all of its kind, and last what it does not say. */
function rankOf({ origin, inheritedFrom }: StyleFacts): number {
  if (origin.kind === 'browser') return 6;
  if (origin.kind === 'rule' && origin.isLibrary) return 5;
  if (inheritedFrom) return 4;
  if (origin.kind !== 'rule') return origin.kind === 'inline' ? 0 : 1;
  return /[.#[]/.test(origin.rule.selector) ? 2 : 3;
}

/** The styles of an element that are worth a row, by where they come from. */
export function styleGroups(element: Element): StyleGroup[] {
  const edits = styleEdits();
  const shown = shownProperties(element, edits.declaredOn(element));
  const edited = edits.list().flatMap(({ property }) => property ?? []);
  const all = edits
    .stylesOf(element, [...new Set([...shown, ...edited])])
    .filter(({ property, edit }) => edit !== undefined || shown.includes(property));
  const keys = new Map(all.map((facts) => [facts.property, keyOf(facts)]));
  const isWhole = (box: string): boolean => sidesFor(box).every((side) => keys.get(side) === keys.get(box));

  const groups = new Map<string, StyleGroup>();
  for (const facts of all) {
    const { property } = facts;
    // Sides that come from several places stand each in its own group, with no row for all four.
    if (BOXES.includes(property) && !isWhole(property) && facts.edit === undefined) continue;
    const box = BOXES.find((name) => sidesFor(name).includes(property) && isWhole(name));
    const key = keyOf(facts);
    const group = groups.get(key) ?? { key, facts, rows: [] };
    group.rows.push({ facts, said: box ? `${box}-` : '' });
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => rankOf(a.facts) - rankOf(b.facts));
}
