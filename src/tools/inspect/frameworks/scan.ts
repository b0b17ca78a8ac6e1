import { messageOf } from '../../../base/errors.js';
import { isElement, parentOf, type TreeNode, walk } from '../../../page/page-tree.js';
import type { Work } from '../../../page/slices.js';
import { customElementReader } from './custom-elements.js';
import { react } from './react.js';
import type { Component, FrameworkReader } from './reader.js';
import { vue } from './vue.js';

const READERS: FrameworkReader[] = [customElementReader, react, vue];

export interface Scan {
  roots: Component[];
  /** What went wrong, by reader. The other readers' components are all there. */
  failures: Map<string, string>;
  /** The innermost component that an element is, or is part of. */
  ownerOf(node: TreeNode | undefined): Component | undefined;
}

/** Reads every framework, and hangs each one's trees under the component that holds their container. */
export function* scanComponents(root: TreeNode = document.documentElement): Work<Scan> {
  const [rendered, hosts] = [new Map<Node, Component>(), new Map<Node, Component>()];
  const claim = (element: Element, owner: Component): unknown =>
    (owner.isElement ? hosts : rendered).set(element, owner);
  const failures = new Map<string, string>();
  const order = new Map<Node | null, number>();
  const trees: { node: TreeNode; component: Component }[] = [];

  for (const [node] of walk(root)) {
    order.set(node, order.size);
    // React can take a whole document as its container.
    const isRoot = node === node.ownerDocument.documentElement;
    for (const container of isRoot ? [node.ownerDocument, node] : [node]) {
      for (const reader of READERS) {
        try {
          const work = reader.read(container, claim);
          for (const component of work ? yield* work : []) trees.push({ node, component });
        } catch (error) {
          failures.set(reader.name, messageOf(error));
        }
      }
    }
    yield;
  }

  const ownerOf = (node: TreeNode | undefined): Component | undefined => {
    for (let at = node; at; at = parentOf(at)) {
      const owner = hosts.get(at) ?? rendered.get(at);
      if (owner) return owner;
    }
    return undefined;
  };

  const roots: Component[] = [];
  const mixed = new Set<Component>();
  for (const { node, component } of trees) {
    const around = component.isElement ? (rendered.get(node) ?? ownerOf(parentOf(node))) : ownerOf(node);
    // A tree that renders its own container, as one on the document does, is not its own parent.
    component.parent = around && componentPath(around).includes(component) ? undefined : around;
    if (component.parent && component.parent.children[0]?.isElement === undefined)
      mixed.add(component.parent);
    (component.parent?.children ?? roots).push(component);
    yield;
  }
  for (const parent of mixed) parent.children = inPageOrder(parent.children, order);
  return { roots, failures, ownerOf };
}

/** A component with no element stays after the one before it. */
function inPageOrder(components: Component[], order: Map<Node | null, number>): Component[] {
  let last = -1;
  return components
    .map((component) => ({ component, at: (last = order.get(component.element) ?? last) }))
    .sort((a, b) => a.at - b.at)
    .map(({ component }) => component);
}

/** From the outermost component down to this one. */
export function componentPath(component: Component | undefined): Component[] {
  const path: Component[] = [];
  for (let at = component; at; at = at.parent) path.push(at);
  return path.reverse();
}

export function isWithin(node: Node | null, root: TreeNode): boolean {
  let at = (node?.nodeType === Node.DOCUMENT_NODE ? (node as Document).documentElement : node) as
    TreeNode | undefined;
  while (at && at !== root) at = isElement(at) || at.host ? parentOf(at) : undefined;
  return at === root;
}
