import type { Tree } from '../../../page/cascade/probe.js';
import { frameOf, isFrame, isOverlay } from '../../../page/page-tree.js';

export const treeOf = (node: Node): Tree => node.getRootNode() as Tree;

/** The tag of the shadow host or frame that a tree is inside. */
export const hostOf = (tree: Tree): string | undefined =>
  (tree.ownerDocument ? tree.host : frameOf(tree))?.localName;

/**
 * The shadow roots and frames at or below a node.
 * @param undefinedTag Told of each custom element that has no definition yet, and so may get a shadow root later.
 */
export function treesBelow(root: Element | Tree, undefinedTag?: (tag: string) => void): Tree[] {
  const elements = [...('localName' in root ? [root] : []), ...root.querySelectorAll('*')];
  return elements.flatMap((element) => {
    const inner = isFrame(element) ? element.contentDocument : element.shadowRoot;
    if (inner) return isOverlay(element) ? [] : [inner, ...treesBelow(inner, undefinedTag)];
    if (element.localName.includes('-') && !element.matches(':defined')) undefinedTag?.(element.localName);
    return [];
  });
}

/** The trees inside every such host, or the document for none. */
export const treesIn = (host: string | undefined, inner?: Iterable<Tree>): Tree[] =>
  host ? [...(inner ?? treesBelow(document))].filter((tree) => hostOf(tree) === host) : [document];
