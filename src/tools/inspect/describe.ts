import { quote } from '../../base/errors.js';
import { formatSize, nameOf } from '../../page/element-name.js';
import { paintedRect } from '../../page/geometry.js';
import { closedFrameReason, isElement, type TreeNode, walk } from '../../page/page-tree.js';

export type Root = Element | ShadowRoot | Document;

/** Where a walk from `root` begins. Throws if it is not a node of the page. */
export function startOf(caller: string, root: Root): TreeNode {
  if (!root?.nodeType)
    throw new TypeError(`${caller}: ${quote(root)} is not an element, a shadow root or a document`);
  return root.nodeType === Node.DOCUMENT_NODE ? (root as Document).documentElement : (root as TreeNode);
}

/**
 * The view hierarchy as text: one indented line for each element, with its painted size in CSS pixels.
 * It enters open shadow roots and same-origin frames.
 * @param root Default: the body.
 * @param options `depth` is how many levels below `root` to go. Default: all.
 * @example console.log(describe(document.body, { depth: 3 }));
 */
export function describe(root: Root = document.body, { depth = Infinity }: { depth?: number } = {}): string {
  if (!(depth >= 0)) throw new RangeError(`describe: depth ${quote(depth)} must be 0 or more`);
  const lines: string[] = [];
  const start = startOf('describe', root);
  // A shadow root is no element, so it takes no line and no level. This holds the level at each depth of the walk.
  const levels: number[] = [];
  for (const [node, at] of walk(start, depth * 2 + 1)) {
    const level = (levels[at] = (levels[at - 1] ?? -1) + Number(isElement(node)));
    if (!isElement(node) || level > depth) continue;
    const remark = closedFrameReason(node) ?? (node.shadowRoot && 'shadow root');
    const name = nameOf(node).replace(/\s+/g, ' ');
    lines.push(
      `${'  '.repeat(level)}${name} ${formatSize(paintedRect(node))}${remark ? ` (${remark})` : ''}`,
    );
  }
  return lines.join('\n');
}
