import type { Block, Scope } from './blocks.js';
import { reaches, type Tree } from './probe.js';
import { splitList, substitute } from './selectors.js';
import { selects } from './shadow-selectors.js';
import { compareRanks, specificityOf } from './specificity.js';

/** How strongly a block selects an element. */
export interface Match {
  specificity: number[];
  /** The generations between the element and the root of its `@scope`, or `Infinity` outside of one. */
  distance: number;
}

const CROSSES_SHADOW = /:host|::slotted|::part/;

const strongest = (matches: Match[]): Match | undefined =>
  matches.sort((a, b) => compareRanks([...b.specificity, -b.distance], [...a.specificity, -a.distance]))[0];

/** The match for an element that all of a block's selectors select. */
export function assumeMatch({ selector }: Block): Match | undefined {
  return strongest(
    splitList(selector).map((one) => ({ specificity: specificityOf(one), distance: Infinity })),
  );
}

/**
 * How a block selects an element, or nothing if it does not. Media and support conditions are left to the caller.
 * Throws the reason if it cannot be told.
 */
export function matchBlock(element: Element, block: Block): Match | undefined {
  const { tree, scope, containers } = block;
  const isInTree = element.getRootNode() === tree;
  const distanceBy = (selector: string): number | undefined => {
    if (scope) {
      if (CROSSES_SHADOW.test(selector) || (!isInTree && mayBeHost(scope)))
        throw new Error('its @scope crosses a shadow boundary');
      return isInTree ? distanceInScope(element, selector, scope) : undefined;
    }
    return selects(selector, tree, element) ? Infinity : undefined;
  };
  const match = strongest(
    splitList(block.selector).flatMap((selector) => {
      const distance = distanceBy(selector);
      return distance === undefined ? [] : { specificity: specificityOf(selector), distance };
    }),
  );
  const isContained = (): boolean =>
    reaches(element, element.getRootNode() as Tree, CSS.escape(element.localName), containers);
  return match && (!containers.length || isContained()) ? match : undefined;
}

const mayBeHost = ({ start }: Scope): boolean =>
  typeof start === 'string' ? CROSSES_SHADOW.test(start) : !start;

function lineageOf(element: Element): Element[] {
  return [element, ...(element.parentElement ? lineageOf(element.parentElement) : [])];
}

/** Whether a selector matches the element while `:scope` is `root`. */
function matchesFrom(root: Element, element: Element, selector: string): boolean {
  return element === root ? root.matches(selector) : [...root.querySelectorAll(selector)].includes(element);
}

function distanceInScope(element: Element, selector: string, scope: Scope): number | undefined {
  const lineage = lineageOf(element);
  const roots = rootsOf(lineage, scope);
  const distance = lineage.findIndex((root) => roots.has(root) && matchesFrom(root, element, selector));
  return distance < 0 ? undefined : distance;
}

/** The roots, among an element and its ancestors, whose scope the element is in. */
function rootsOf(lineage: Element[], scope: Scope): Set<Element> {
  const { end, outer } = scope;
  const [element] = lineage;
  const isInDocument = element?.getRootNode() === element?.ownerDocument;
  if (mayBeHost(scope) && !isInDocument) throw new Error('its @scope starts at a shadow host');
  const start = scope.start ?? ':root';
  const outerRoots = outer && [...rootsOf(lineage, outer)];
  const isRoot = (root: Element): boolean => {
    const around = outerRoots?.filter((candidate) => candidate.contains(root));
    if (typeof start !== 'string') return root === start && around?.length !== 0;
    return around
      ? around.some((candidate) => matchesFrom(candidate, root, start))
      : root.matches(substitute(start, ':scope', ':root'));
  };
  const isCutOff = (root: Element, index: number): boolean =>
    !!end && lineage.slice(0, index + 1).some((limit) => matchesFrom(root, limit, end));
  return new Set(lineage.filter((root, index) => isRoot(root) && !isCutOff(root, index)));
}
