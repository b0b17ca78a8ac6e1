import type { Work } from '../../../page/slices.js';

export type Fields = Record<string, unknown>;

export interface Component {
  /** The same from one scan to the next. */
  readonly id: number;
  readonly name: string;
  readonly framework: string;
  /** The first element that it renders in place, or failing that, in a portal. */
  element: Element | null;
  /** The node that it renders into. */
  readonly container: Node | null;
  parent?: Component;
  children: Component[];
  props(): Fields;
  state(): Fields;
  /** Changes a field of `props` or `state`, where the framework allows that. */
  write?(section: 'props' | 'state', key: string, value: unknown): void;
  /** Whether its fields are properties of `element`. */
  readonly isElement?: boolean;
}

/** Says that an element, and all in it that nobody else claims, was rendered by a component. */
export type Claim = (element: Element, owner: Component) => void;

/** All that Tweaklens knows about one framework. */
export interface FrameworkReader {
  readonly name: string;
  /** If components begin at this node, the work that reads them and gives the outermost ones. */
  read(node: Node, claim: Claim): Work<Component[]> | undefined;
}

/** One node of a framework's own tree. */
export interface Visit<Item> {
  component?: Omit<Component, 'element' | 'container' | 'children'>;
  element?: Element;
  /** Its element is put elsewhere and shows nothing, as a `<title>` that React moves to the head. */
  isHoisted?: boolean;
  /** What is in it is rendered elsewhere. */
  isPortal?: boolean;
  children: Item[];
}

/** Turns a framework's tree into components. It keeps its own stack, since such trees run deep. */
export function* readTree<Item>(
  root: Item,
  mount: Node,
  visit: (item: Item) => Visit<Item>,
  claim: Claim,
): Work<Component[]> {
  const outermost: Component[] = [];
  const placed = new Set<Component>();
  // `outside` is the component around the nearest portal.
  const waiting: { item: Item; owner?: Component; outside?: Component; container: Node }[] = [
    { item: root, container: mount },
  ];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { component, element, children, isHoisted, isPortal } = visit(next.item);
    const outside = isPortal ? next.owner : next.outside;
    let { owner } = next;
    if (component) {
      const made: Component = {
        ...component,
        element: null,
        container: next.container,
        parent: owner,
        children: [],
      };
      (owner?.children ?? outermost).push(made);
      owner = made;
    }
    if (element && owner) claim(element, owner);
    if (element && !isHoisted) {
      let at = owner;
      for (; at && at !== outside && !placed.has(at); at = at.parent) {
        at.element = element;
        placed.add(at);
      }
      for (; at && !at.element; at = at.parent) at.element = element;
    }
    const container = element ?? next.container;
    for (const item of children.reverse()) waiting.push({ item, owner, outside, container });
    yield;
  }
  return outermost;
}
