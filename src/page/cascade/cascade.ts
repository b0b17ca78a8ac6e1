import { messageOf } from '../../base/errors.js';
import { readBlocks, type TreeStyles } from './blocks.js';
import { matchBlock } from './match.js';
import { byPrecedence, type Declared, declaredIn, type Source } from './precedence.js';
import type { Tree } from './probe.js';
import { type Flow, longhandsOf, physicalName, sets } from './properties.js';
import { exposuresOf, slotsOf } from './shadow-selectors.js';
import { candidatesFor } from './subjects.js';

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

/** What applies to one element. */
export interface Matched {
  /** The blocks that select it, and its own style. */
  sources: Source[];
  flow: Flow;
  resolve: (longhand: string) => Resolution;
}

/**
 * Says which of the page's declarations wins. It reads each tree's stylesheets once, so make a new one after they,
 * or the media queries that hold, have changed.
 * @example new Cascade().resolve(card, 'padding')[0].winner?.block?.selector // '.card'
 */
export class Cascade {
  private readonly trees = new Map<Tree, TreeStyles>();

  /** @param read Gives a tree's styles, for a caller that keeps them. */
  constructor(private readonly read: (tree: Tree) => TreeStyles = readBlocks) {}

  /** One resolution for each longhand of the property, since a shorthand's parts may be won by different rules. */
  resolve(element: Element, property: string): Resolution[] {
    return longhandsOf(property).map(this.match(element).resolve);
  }

  /** Matches the rules against an element once, for any number of properties. It holds until the page changes. */
  match(element: Element): Matched {
    const sources: (Source & { names: string[]; doubt?: string })[] = [];
    const standing = element.isConnected ? [] : ['the element is not in a document'];
    for (const [depth, tree] of element.isConnected ? treesAround(element).entries() : []) {
      const { blocks, unreadable } = this.stylesOf(tree);
      for (const { href, isInForce } of unreadable) if (isInForce) standing.push(`${href} cannot be read`);
      for (const block of candidatesFor(element, blocks).filter(({ isInForce }) => isInForce)) {
        const { style, selector } = block;
        try {
          const match = matchBlock(element, block);
          if (match) sources.push({ style, block, match, depth, names: [...style] });
        } catch (error) {
          sources.push({ style, names: [...style], doubt: `${selector} may apply: ${messageOf(error)}` });
        }
      }
      const { style } = element as Partial<ElementCSSInlineStyle>;
      if (style && tree === element.getRootNode()) sources.push({ style, depth, names: [...style] });
    }
    const { writingMode, direction } = getComputedStyle(element);
    const flow = { writingMode, direction };
    const animated = animatedOn(element);
    const resolve = (property: string): Resolution => {
      const physical = physicalName(property, flow);
      const isRival = (name: string): boolean => sets(name, physical, flow);
      const found: Declared[] = [];
      const doubts = new Set(standing);
      for (const source of sources)
        for (const name of source.names.filter(isRival)) {
          if (source.doubt) doubts.add(source.doubt);
          else found.push(declaredIn(source, name));
        }
      if (animated.some(isRival)) doubts.add('an animation sets it');
      const [winner, ...overridden] = found.sort(byPrecedence);
      return { property, winner, overridden, doubts: [...doubts] };
    };
    return { sources: sources.filter(({ doubt }) => !doubt), flow, resolve };
  }

  private stylesOf(tree: Tree): TreeStyles {
    const styles = this.trees.get(tree) ?? this.read(tree);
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
