import { readBlocks, type TreeStyles } from './blocks.js';
import { matchBlock } from './match.js';
import { byPrecedence, type Declared, declaredIn, type Source } from './precedence.js';
import type { Tree } from './probe.js';
import { longhandsOf, physicalName, sets } from './properties.js';
import { exposuresOf, slotsOf } from './shadow-selectors.js';

/** The outcome of the cascade for one longhand or custom property of an element. */
export interface Resolution {
  property: string;
  /** Nothing, if the value is inherited or the browser's own. */
  winner: Declared | undefined;
  /** The other declarations that apply, the strongest first. */
  overridden: Declared[];
  /** Why something else may decide the value. With any of these, `winner` is only the best of what is known. */
  doubts: string[];
}

/**
 * Says which of the page's declarations wins. It reads each tree's stylesheets once, so make a new one after they,
 * or the media queries that hold, have changed.
 * @example new Cascade().resolve(card, 'padding')[0].winner?.block?.selector // '.card'
 */
export class Cascade {
  private readonly trees = new Map<Tree, TreeStyles>();

  /** One resolution for each longhand of the property, since a shorthand's parts may be won by different rules. */
  resolve(element: Element, property: string): Resolution[] {
    return longhandsOf(property).map((longhand) => this.resolveLonghand(element, longhand));
  }

  private resolveLonghand(element: Element, property: string): Resolution {
    if (!element.isConnected)
      return { property, winner: undefined, overridden: [], doubts: ['the element is not in a document'] };
    const { writingMode, direction } = getComputedStyle(element);
    const flow = { writingMode, direction };
    const physical = physicalName(property, flow);
    const isRival = (name: string): boolean => sets(name, physical, flow);
    const found: Declared[] = [];
    const doubts = new Set<string>();
    const take = (source: Source, names: string[]): unknown =>
      found.push(...names.map((name) => declaredIn(source, name)));

    for (const [depth, tree] of treesAround(element).entries()) {
      const { blocks, unreadable } = this.stylesOf(tree);
      for (const { href, isInForce } of unreadable) if (isInForce) doubts.add(`${href} cannot be read`);
      for (const block of blocks) {
        const names = block.isInForce ? [...block.style].filter(isRival) : [];
        try {
          const match = names.length ? matchBlock(element, block) : undefined;
          if (match) take({ style: block.style, block, match, depth }, names);
        } catch (error) {
          doubts.add(`${block.selector} may apply: ${(error as Error).message}`);
        }
      }
      const { style } = element as Partial<ElementCSSInlineStyle>;
      if (style && tree === element.getRootNode()) take({ style, depth }, [...style].filter(isRival));
    }
    if (animatedOn(element).some(isRival)) doubts.add('an animation sets it');
    const [winner, ...overridden] = found.sort(byPrecedence);
    return { property, winner, overridden, doubts: [...doubts] };
  }

  private stylesOf(tree: Tree): TreeStyles {
    const styles = this.trees.get(tree) ?? readBlocks(tree);
    this.trees.set(tree, styles);
    return styles;
  }
}

/** The trees whose rules can reach an element, the outermost first: by `::part`, its own, by `::slotted`, by `:host`. */
function treesAround(element: Element): Tree[] {
  const treeOf = (node: Node): Tree => node.getRootNode() as Tree;
  const hosts = exposuresOf(element).map(({ host }) => host);
  const trees = [...hosts.reverse(), element, ...slotsOf(element)].map(treeOf);
  return element.shadowRoot ? [...trees, element.shadowRoot] : trees;
}

function animatedOn(element: Element): string[] {
  const dashed = (key: string): string =>
    key.startsWith('--') ? key : key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return element
    .getAnimations()
    .flatMap(({ effect }) => (effect as KeyframeEffect).getKeyframes())
    .flatMap((frame) => Object.keys(frame).filter((key) => key !== 'offset'))
    .flatMap((key) => longhandsOf(dashed(key)));
}
