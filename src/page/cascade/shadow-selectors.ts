// `Element.matches` sees only the element's own tree. These are the selectors that reach out of, or into, another.
import { reaches, type Tree } from './probe.js';
import { splitPseudoElement } from './selectors.js';

/** Whether one selector, in a sheet of `tree`, selects the element. */
export function selects(selector: string, tree: Tree, element: Element): boolean {
  const pseudo = splitPseudoElement(selector);
  if (!pseudo) {
    if (element.getRootNode() === tree) return element.matches(selector);
    if (element.shadowRoot !== tree) return false;
    // From inside, a host is only seen as the parent of the tree's top elements.
    const isMatch = tree.firstElementChild?.matches(`${selector} > *`);
    if (selector.includes(':host')) return isMatch ?? reaches(element, tree, selector);
    if (isMatch) throw new Error('browsers differ on whether it selects a shadow host');
    return false;
  }
  const { origin, name, argument, rest } = pseudo;
  if (splitPseudoElement(rest)) return false;
  if (name === 'slotted') {
    const slot = slotsOf(element).find((candidate) => candidate.getRootNode() === tree);
    return !!slot?.matches(origin) && element.matches(argument);
  }
  if (name !== 'part' || !element.matches(`*${rest}`)) return false;
  const wanted = argument.split(/\s+/);
  return exposuresOf(element).some(
    ({ host, names }) =>
      wanted.every((part) => names.includes(part) || names.map(CSS.escape).includes(part)) &&
      selects(origin, tree, host),
  );
}

/** The slot that an element is assigned to, the slot that this one is assigned to, and so on. */
export function slotsOf({ assignedSlot }: Element): HTMLSlotElement[] {
  return assignedSlot ? [assignedSlot, ...slotsOf(assignedSlot)] : [];
}

/** The hosts on which an element is a part, the innermost first, and its names on each. */
export function exposuresOf(
  element: Element,
  names = [...element.part],
): { host: Element; names: string[] }[] {
  const root = element.getRootNode() as Tree;
  if (!names.length || !root.ownerDocument) return [];
  const exported = (root.host.getAttribute('exportparts') ?? '').split(',').flatMap((mapping) => {
    const [inner = '', outer = inner] = mapping.split(':').map((name) => name.trim());
    return names.includes(inner) ? outer : [];
  });
  return [{ host: root.host, names }, ...exposuresOf(root.host, exported)];
}
