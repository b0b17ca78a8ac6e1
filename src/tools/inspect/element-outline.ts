import { attempt } from '../../base/errors.js';
import { identityOf } from '../../base/identity.js';
import type { TreeRow } from '../../base/tree-row.js';
import {
  childElementsOf,
  firstOwnChildOf,
  innerRootOf,
  isElement,
  isOverlay,
  ownText,
  parentOf,
  type TreeNode,
  walk,
} from '../../page/page-tree.js';
import type { Work } from '../../page/slices.js';

/** How many children of one parent are listed at a time. It keeps a refresh cheap, whatever the page's size. */
const PAGE = 200;

export type ElementRow = TreeRow &
  ({ node: TreeNode } | { parent: TreeNode; side: 'earlier' | 'later'; hidden: number });

/** Which parts of the page's tree are open. It holds no node, so one that is removed can be collected. */
export class ElementOutline {
  private readonly open = new WeakMap<TreeNode, boolean>();
  private readonly ranges = new WeakMap<TreeNode, { from: number; to: number }>();

  /** Reads the open parts of the page as they are now. */
  rows(): ElementRow[] {
    const rows: ElementRow[] = [];
    const add = (node: TreeNode, depth: number): void => {
      const [key, inner] = [identityOf(node), innerRootOf(node)];
      const expanded = inner || firstOwnChildOf(node) ? this.isOpen(node) : undefined;
      rows.push({ key, depth, expanded, node });
      if (!expanded) return;
      if (inner) add(inner, depth + 1);

      const children = childElementsOf(node);
      const { from, to } = this.rangeOf(node);
      const more = (side: 'earlier' | 'later', hidden: number): unknown =>
        hidden > 0 && rows.push({ key: `${key} ${side}`, depth: depth + 1, parent: node, side, hidden });
      more('earlier', from);
      for (let index = from, child = children[index]; child && index < to; child = children[++index]) {
        if (!isOverlay(child)) add(child, depth + 1);
      }
      if (children[to])
        more('later', children.length - to - Number(isOverlay(node.lastElementChild ?? node)));
    };
    add(document.documentElement, 0);
    return rows;
  }

  toggle(node: TreeNode): void {
    this.open.set(node, !this.isOpen(node));
  }

  showMore(parent: TreeNode, side: 'earlier' | 'later'): void {
    const { from, to } = this.rangeOf(parent);
    this.ranges.set(
      parent,
      side === 'earlier' ? { from: Math.max(0, from - PAGE), to } : { from, to: to + PAGE },
    );
  }

  /** Opens what it takes for a node to have a row. */
  reveal(node: TreeNode): void {
    const parent = parentOf(node);
    if (!parent) return;
    this.open.set(parent, true);
    const index = isElement(node) ? Array.prototype.indexOf.call(childElementsOf(parent), node) : -1;
    const { from, to } = this.rangeOf(parent);
    if (index >= to || (index >= 0 && index < from)) {
      const start = Math.max(0, index - PAGE / 2);
      this.ranges.set(parent, { from: start, to: start + PAGE });
    }
    this.reveal(parent);
  }

  private isOpen(node: TreeNode): boolean {
    return (
      this.open.get(node) ?? (!isElement(node) || node.localName === 'html' || node.localName === 'body')
    );
  }

  private rangeOf(parent: TreeNode): { from: number; to: number } {
    const range = this.ranges.get(parent);
    return range && childElementsOf(parent)[range.from] ? range : { from: 0, to: PAGE };
  }
}

/** The elements that match `query` as a selector, or whose own text has it. */
export function* search(query: string): Work<WeakRef<Element>[]> {
  const words = query.trim().toLowerCase().replace(/\s+/g, ' ');
  const isSelector = attempt(() => document.documentElement.matches(query)) !== undefined;
  const found: WeakRef<Element>[] = [];
  for (const [node] of walk(document.documentElement)) {
    if (!isElement(node)) continue;
    const hasText = (): boolean =>
      !node.matches('script,style') && ownText(node).toLowerCase().includes(words);
    if ((isSelector && node.matches(query)) || hasText()) found.push(new WeakRef(node));
    yield;
  }
  return found;
}
