// Turns a value that a person gave into edits for the store.
import { quote } from '../../../base/errors.js';
import { roundTo } from '../../../base/numbers.js';
import type { Edit } from '../../../core/store.js';
import { outsideUrl } from '../outside-url.js';
import { valueProblem } from '../value-problem.js';
import type { Destination } from './destinations.js';
import { seenIn } from './overwritten.js';
import { pathOf } from './paths.js';
import { isSameValue, unitsFor, withVariables } from './same-value.js';
import { covers, partsOf, valueIn } from './shorthands.js';

const sentence = (reason: string): string => `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;

/** A save keeps the author's unit. For one that depends on the element, the others that share the rule must show that too. */
function inAuthorsUnit(value: string, written: string, element: Element, property: string): string {
  const pixels = /^(-?[\d.]+)px$/.exec(value)?.[1];
  const unit = /^-?(?=[\d.]*[1-9])[\d.]+(em|%|)$/.exec(written)?.[1];
  if (!pixels || unit === undefined || (!unit && property !== 'line-height')) return value;
  const size = unitsFor(element, property)[unit || 'em'];
  return size ? `${roundTo(Number(pixels) / size, 4)}${unit}` : value;
}

/** @param made The edits so far. Several parts may go into one shorthand's edit, each building on the one before. */
function editsAt(
  element: Element,
  destination: Destination,
  given: string,
  made: Map<string, unknown>,
): Edit[] {
  const { target, path, part, winner, edits } = destination;
  const { property } = target;
  const name = target.in === 'utility' ? winner?.property : property;
  const seen = winner && name ? seenIn(winner.style, name) : undefined;
  const written = seen && partsOf(seen.property).length === partsOf(property).length ? seen.value : '';
  const value = target.in === 'rule' ? inAuthorsUnit(given, written, element, property) : given;
  // One declaration has one edit, so a part goes into the edit of its shorthand.
  const outer = edits.find(
    (edit) => edit.target.property !== property && covers(edit.target.property, property),
  );
  const around = outer && (made.get(outer.path) ?? outer.value);
  if (outer && typeof around === 'string') {
    const whole = valueIn(outer.target.property, [outer.target.property, around], [property, value]);
    if (whole) return [[outer.path, whole]];
  }
  const before = written
    ? withVariables(written, element)
    : edits.length
      ? edits.find((edit) => edit.path === path)?.before
      : getComputedStyle(element).getPropertyValue(part);
  const isAsItWas =
    !outer && (value === written || (!!before && isSameValue(property, before, value, element)));
  const inner = edits.filter((edit) => edit.path !== path && covers(property, edit.target.property));
  return [...inner.map((edit): Edit => [edit.path, undefined]), [path, isAsItWas ? undefined : value]];
}

/** Throws the reason if the value is refused. */
export function editsToSet(
  element: Element,
  property: string,
  text: string,
  destinations: Destination[],
): Edit[] {
  const value = text.trim();
  const own = destinations
    .map(({ winner }) => (winner && seenIn(winner.style, winner.property)?.value) ?? '')
    .join();
  const problem = valueProblem(property, value) ?? outsideUrl(property, value, own);
  if (problem) throw new Error(sentence(problem));
  const partOf = (part: string): string => {
    if (part === property) return value;
    const split = valueIn(part, [property, value]);
    if (split) return split;
    const whole = withVariables(value, element);
    const isSameForAll =
      new Set(partsOf(property).map((name) => valueIn(name, [property, whole]))).size === 1;
    if (isSameForAll && valueIn(part, [part, whole])) return value;
    throw new Error(
      `The parts of ${property} are declared in different places, and ${quote(value)} cannot be split. Edit each part.`,
    );
  };
  const values = new Map<string, unknown>();
  for (const destination of destinations) {
    for (const [path, made] of editsAt(element, destination, partOf(destination.part), values))
      values.set(path, made);
  }
  return [...values];
}

/** A part of an edited shorthand is reset alone, and the other parts keep their edits. */
export function editsToReset(destinations: Destination[]): Edit[] {
  const values = new Map<string, unknown>();
  const isReset = (part: string): boolean => destinations.some(({ target }) => covers(target.property, part));
  for (const { path, target, value, before = '' } of destinations.flatMap(({ edits }) => edits)) {
    values.set(path, undefined);
    for (const part of partsOf(target.property).filter((one) => !isReset(one))) {
      const [kept, original] = [String(value), before].map((text) => valueIn(part, [target.property, text]));
      if (kept && kept !== original) values.set(pathOf({ ...target, property: part }), kept);
    }
  }
  return [...values];
}
