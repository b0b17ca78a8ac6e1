// Why an element looks as it does.
import type { TreeStyles } from '../../../page/cascade/blocks.js';
import { Cascade, type Matched } from '../../../page/cascade/cascade.js';
import { byPrecedence, type Declared } from '../../../page/cascade/precedence.js';
import { isInherited } from '../../../page/cascade/properties.js';
import { renderParentOf } from '../../../page/render-parent.js';
import { colorFunctionFor } from '../channels.js';
import { cssVariables } from '../css-variables.js';
import type { Origin, StyleFacts, UsedVariable } from './facts.js';
import { formFor } from './in-rule.js';
import { isForeign } from './libraries.js';
import { seenIn } from './overwritten.js';
import { lookAgain, rulesOf } from './page-rules.js';
import { seenRule } from './places.js';
import { partsOf } from './shorthands.js';
import { treeOf } from './trees.js';
import { utilityOf } from './utilities.js';

type Why = Pick<
  StyleFacts,
  'written' | 'isImportant' | 'origin' | 'isMixed' | 'inheritedFrom' | 'variables' | 'declares' | 'doubts'
>;

/** The declaration that gives an element a longhand, and the element that it applies to. */
type Traced = { holder: Element; winner: Declared } | undefined;

const strongestOf = (traced: Traced[], element: Element): Traced =>
  traced
    .flatMap((found) => found ?? [])
    .sort(
      (a, b) =>
        Number(a.holder !== element) - Number(b.holder !== element) || byPrecedence(a.winner, b.winner),
    )[0];

/** It matches each element's rules once, so make a new one once the page has changed. */
export class Origins {
  private readonly cascade = new Cascade(rulesOf);
  private readonly matches = new Map<Element, Matched>();

  constructor() {
    lookAgain();
  }

  matched(element: Element): Matched {
    const matched = this.matches.get(element) ?? this.cascade.match(element);
    this.matches.set(element, matched);
    return matched;
  }

  of(element: Element, property: string): Why {
    const traced = partsOf(property).map((longhand) => this.trace(element, longhand));
    const strongest = strongestOf(traced, element);
    const doubts = [
      ...new Set(partsOf(property).flatMap((part) => this.matched(element).resolve(part).doubts)),
    ];
    const isMixed = new Set(traced.map((found) => found?.winner.style)).size > 1;
    const { winner, holder = element } = strongest ?? {};
    const seen =
      winner && ((!isMixed && seenIn(winner.style, property)) || seenIn(winner.style, winner.property));
    const names = new Set(
      Array.from(
        (seen?.value ?? winner?.value ?? '').matchAll(/var\(\s*(--[^\s,()]+)/g),
        ([, name = '']) => name,
      ),
    );
    return {
      written: seen?.value.trim() ?? '',
      isImportant: !!winner?.isImportant,
      origin: winner ? originOf(holder, winner, property) : { kind: 'browser' },
      isMixed,
      inheritedFrom: holder === element ? undefined : holder,
      variables: [...names]
        .filter((name) => !name.startsWith('--tw-'))
        .map((name) => this.variable(holder, name)),
      declares: property.startsWith('--') ? this.variable(element, property) : undefined,
      doubts,
    };
  }

  winnerOf(element: Element, property: string): Declared | undefined {
    return strongestOf(
      partsOf(property).map((longhand) => this.trace(element, longhand)),
      element,
    )?.winner;
  }

  private trace(element: Element, longhand: string): Traced {
    const { winner } = this.matched(element).resolve(longhand);
    const own = winner && { holder: element, winner };
    const parent = renderParentOf(element);
    const inherits = winner
      ? winner.value === 'inherit' && winner.block && isForeign(winner.block, 'inherit')
      : isInherited(longhand);
    if (!inherits || !parent) return own;
    const [value, above] = [element, parent].map((at) => getComputedStyle(at).getPropertyValue(longhand));
    // Where they differ, the browser's own sheet has a say. A line height is inherited as a factor.
    return (
      ((value === above || (longhand === 'line-height' && value !== 'normal')) &&
        this.trace(parent, longhand)) ||
      own
    );
  }

  private variable(element: Element, name: string): UsedVariable {
    const { holder, winner } = this.trace(element, name) ?? {};
    const value = getComputedStyle(element).getPropertyValue(name);
    const sheets = (): TreeStyles[] => [...new Set([treeOf(element), document])].map(rulesOf);
    const channels = colorFunctionFor(name, value, sheets);
    return {
      name,
      value,
      path: cssVariables().rows?.pathOf(name, winner?.style),
      holder,
      ...(channels && { channels }),
    };
  }
}

function originOf(
  element: Element,
  { block, value, property: declared }: Declared,
  property: string,
): Origin {
  if (!block) return { kind: 'inline' };
  const rule = seenRule(block, partsOf(property).length > 1 ? property : declared);
  const utility = utilityOf(block, element);
  if (utility) return { kind: 'utility', utility, rule };
  return { kind: 'rule', label: formFor(element, block).text, rule, isLibrary: isForeign(block, value) };
}
