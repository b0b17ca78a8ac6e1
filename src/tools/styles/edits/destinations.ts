// Decides where an edit of an element's property is made.
import type { Block } from '../../../page/cascade/blocks.js';
import type { Matched } from '../../../page/cascade/cascade.js';
import { byPrecedence, type Declared, declaredIn } from '../../../page/cascade/precedence.js';
import { physicalName, sets } from '../../../page/cascade/properties.js';
import { splitList } from '../../../page/cascade/selectors.js';
import { addressOf } from './addresses.js';
import type { ForcedState } from './facts.js';
import { inAnyState } from './forced-selectors.js';
import { formFor, ruleTarget } from './in-rule.js';
import { lastUtilityOf } from './in-utility.js';
import { isForeign, isInPackage } from './libraries.js';
import type { LiveEdit } from './live-edit.js';
import { seenIn } from './overwritten.js';
import { type Address, pathOf, type StyleTarget } from './paths.js';
import { covers, partsOf } from './shorthands.js';
import { hostOf, treeOf } from './trees.js';
import { utilityOf } from './utilities.js';

/** Where one longhand goes. */
type Spot = { longhand: string; name: string; winner: Declared | undefined } & (
  { in: 'rule'; block: Block } | { in: 'utility'; utility: string } | { in: 'new utility' | 'inline' }
);

/** Where a property, or one longhand of it, goes. */
export interface Destination {
  target: StyleTarget;
  path: string;
  /** The part of the property that goes here. The target's may be its logical twin. */
  part: string;
  /** The declaration that is replaced, unless one is added. */
  winner: Declared | undefined;
  /** The edits in the same place that set some or all of the same. */
  edits: (LiveEdit & { target: StyleTarget })[];
}

const keyOf = (spot: Spot): unknown =>
  'block' in spot ? spot.block.style : 'utility' in spot ? spot.utility : spot.in;

export class Destinations {
  private address: Address | undefined;
  private ownRules: { source: Matched['sources'][number]; block: Block; isNamed: boolean }[] | undefined;

  constructor(
    private readonly element: Element,
    private readonly matched: Matched,
    private readonly live: LiveEdit[],
    private readonly states: ForcedState[],
  ) {}

  /** One destination, unless the parts of a shorthand are declared in different places. */
  of(property: string, isOwn = false): Destination[] {
    const spots = partsOf(property).map((longhand) => this.spotFor(longhand, isOwn));
    const [first] = spots;
    if (!first) return [];
    const isWith = (spot: Spot): boolean =>
      keyOf(spot) === keyOf(first) &&
      spot.name === spot.longhand &&
      !spot.winner?.isImportant === !first.winner?.isImportant;
    if (spots.every(isWith))
      return [
        this.destination({
          ...first,
          longhand: property,
          name: property,
          winner: spots.find((spot) => spot.winner)?.winner,
        }),
      ];
    return spots.map((spot) => this.destination(spot));
  }

  private spotFor(longhand: string, isOwn: boolean): Spot {
    const { element, matched } = this;
    const { winner } = matched.resolve(longhand);
    const added = { longhand, name: longhand, winner: undefined };
    const declared = { ...added, winner };
    if (winner && !winner.block) return { ...declared, in: 'inline' };
    // Our own rules are not among the page's, though they win.
    for (const kind of ['inline', 'new utility'] as const) {
      const isOutranked =
        kind !== 'inline' && winner?.block && !this.states.length && utilityOf(winner.block, element);
      if (!isOutranked && this.editsAt({ ...added, in: kind }).length) return { ...added, in: kind };
    }
    const block = winner?.block;
    const utility = block && utilityOf(block, element);
    if (utility) return { ...declared, in: 'utility', utility };
    if (block && winner.property !== 'all') {
      const physical = physicalName(longhand, matched.flow);
      const name = [...block.style].findLast((one) => sets(one, physical, matched.flow)) ?? longhand;
      const seen = seenIn(block.style, name);
      const spot: Spot = { ...(seen ? declared : added), name, in: 'rule', block };
      if (this.editsAt(spot).length || (!isOwn && !isForeign(block, winner.value))) return spot;
    }
    const wins = (source: Matched['sources'][number]): boolean =>
      !winner || (source.style !== winner.style && byPrecedence(declaredIn(source, longhand), winner) < 0);
    const rules = this.findOwnRules().filter(({ source }) => wins(source));
    const named = rules.find(({ isNamed }) => isNamed);
    const anchor = lastUtilityOf(element);
    if (!named && anchor && matched.sources.some((source) => source.style === anchor.style && wins(source)))
      return { ...added, in: 'new utility' };
    const own = named ?? rules[0];
    return own ? { ...added, in: 'rule', block: own.block } : { ...added, in: 'inline' };
  }

  /** The app's rules that always style the element and are about it, the strongest first. */
  private findOwnRules(): NonNullable<Destinations['ownRules']> {
    const isShared = ({ selector }: Block): number => Number(splitList(selector).length > 1);
    const isForState = ({ selector }: Block): number => Number(inAnyState(selector) !== selector);
    return (this.ownRules ??= this.matched.sources
      .flatMap((source) => {
        const { block } = source;
        if (!block || block.media.length || block.containers.length || isInPackage(block)) return [];
        // The pointer may be resting on it.
        if (isForState(block) && !this.states.length) return [];
        const { text, scoping } = formFor(this.element, block);
        const subject = /[^\s>+~]*$/.exec(text.replace(/\([^()]*\)|\[[^\]]*\]/g, '()'))?.[0] ?? '';
        const isNamed = !!scoping || /[.#]|^:host/.test(subject);
        const isGeneral = !isNamed && (!/^[a-z]/i.test(subject) || isForeign(block, 'inherit'));
        return isGeneral || subject === '*' || utilityOf(block, this.element)
          ? []
          : [{ source, block, isNamed }];
      })
      .sort(
        (a, b) =>
          isShared(a.block) - isShared(b.block) ||
          byPrecedence(declaredIn(a.source, '--'), declaredIn(b.source, '--')),
      ));
  }

  private editsAt(spot: Spot): Destination['edits'] {
    return this.live.filter((edit): edit is Destination['edits'][number] => {
      const { target, found } = edit;
      if (!found || target?.in !== spot.in) return false;
      if (!partsOf(target.property).some((part) => covers(spot.name, part))) return false;
      if (spot.in === 'rule') return found.blocks.some(({ style }) => style === spot.block.style);
      if (target.in === 'utility' && target.utility !== keyOf(spot)) return false;
      if (target.in === 'new utility' && target.variants.join() !== this.states.join()) return false;
      return found.elements().includes(this.element);
    });
  }

  private destination(spot: Spot): Destination {
    const edits = this.editsAt(spot);
    // A digest in an edit's path may be out of date, and it is still the same edit.
    const target = edits[0] ? { ...edits[0].target, property: spot.name } : this.targetFor(spot);
    return { target, path: pathOf(target), part: spot.longhand, winner: spot.winner, edits };
  }

  private targetFor(spot: Spot): StyleTarget {
    const { element } = this;
    if (spot.in === 'rule') return ruleTarget(element, spot.block, spot.name);
    const place = {
      host: hostOf(treeOf(element)),
      element: (this.address ??= addressOf(element)),
      property: spot.name,
    };
    if (spot.in === 'utility') return { ...place, in: 'utility', utility: spot.utility };
    return spot.in === 'inline'
      ? { ...place, in: 'inline' }
      : { ...place, in: 'new utility', variants: this.states };
  }
}
