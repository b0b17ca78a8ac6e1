import { attempt } from '../../base/errors.js';
import { readBlocks, type TreeStyles } from '../cascade/blocks.js';
import type { Tree } from '../cascade/probe.js';
import { isElement, walk } from '../page-tree.js';
import { isNearView } from './flat-tree.js';
import { fetchSheet } from './resources.js';

/** What is in force in each tree. */
export type PageSheets = ReadonlyMap<Tree, TreeStyles>;

/**
 * The sheets of a page, and of its shadow roots in view.
 * @param needy Sheets from another origin are fetched only for a tree that has such an element in view.
 */
export async function sheetsInView(page: Document, needy: string): Promise<PageSheets> {
  const trees: Tree[] = [page];
  for (const [node] of walk(page.documentElement)) {
    if (!isElement(node) && node.ownerDocument === page && [node.host, ...node.children].some(isNearView))
      trees.push(node);
  }
  const read = async (tree: Tree): Promise<[Tree, TreeStyles]> => {
    const first = inForce(readBlocks(tree));
    if (!first.unreadable.length || !selectAll(tree, needy).some(isNearView)) return [tree, first];
    const copies = await Promise.all(
      first.unreadable.map(async ({ href }) => [href, await fetchSheet(href)] as const),
    );
    return [tree, inForce(readBlocks(tree, new Map(copies)))];
  };
  return new Map(await Promise.all(trees.map(read)));
}

function inForce({ blocks, unreadable, registered }: TreeStyles): TreeStyles {
  return {
    blocks: blocks.filter(({ isInForce }) => isInForce),
    unreadable: unreadable.filter(({ isInForce }) => isInForce),
    registered,
  };
}

/** Nothing for a selector that only a stylesheet accepts, such as one with a namespace. */
export function selectAll(tree: Tree, selector: string): Element[] {
  return Array.from(attempt(() => tree.querySelectorAll(selector)) ?? []);
}
