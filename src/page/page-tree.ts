// The page as one tree, across open shadow roots and same-origin frames, and without the overlay.
// A frame has its own classes, so nothing here uses `instanceof`.

export type TreeNode = Element | ShadowRoot;

export function isElement(node: Node | null | undefined): node is Element {
  return node?.nodeType === Node.ELEMENT_NODE;
}

/** The overlay's element, or a tool that the page has embedded. */
export function isOverlay(node: Node): boolean {
  return isElement(node) && /^tl-(overlay|\w+-panel)$/.test(node.localName);
}

export function isFrame(node: Node): node is HTMLIFrameElement {
  return isElement(node) && (node.localName === 'iframe' || node.localName === 'frame');
}

/** Why a frame cannot be entered, if it is one and cannot. */
export function closedFrameReason(node: Node): 'sandboxed' | 'cross-origin' | undefined {
  if (!isFrame(node) || node.contentDocument || !node.contentWindow) return undefined;
  return node.hasAttribute('sandbox') && !node.sandbox.contains('allow-same-origin')
    ? 'sandboxed'
    : 'cross-origin';
}

/** The frame that an element's document is in, up to the window that we run in. */
export function frameOf(node: Node): Element | undefined {
  const view = (node.ownerDocument ?? (node as Document)).defaultView;
  return (view !== window && view?.frameElement) || undefined;
}

/** A frame's old document keeps its nodes connected. */
export function isInPage(node: Node): boolean {
  if (!node.isConnected || !node.ownerDocument?.defaultView) return false;
  const frame = frameOf(node);
  return !frame || isInPage(frame);
}

/** What an element holds apart from its children: its shadow root, or its frame's root element. */
export function innerRootOf(node: TreeNode): TreeNode | undefined {
  if (!isElement(node)) return undefined;
  return (isFrame(node) ? node.contentDocument?.documentElement : node.shadowRoot) ?? undefined;
}

/** A live list, which may hold the overlay. */
export function childElementsOf(node: TreeNode): HTMLCollection {
  // A form's field named "children" hides the property.
  return isElement(node)
    ? (Reflect.get(Element.prototype, 'children', node) as HTMLCollection)
    : node.children;
}

export function parentOf(node: TreeNode): TreeNode | undefined {
  if (!isElement(node)) return node.host;
  const parent = node.parentNode;
  if (parent?.nodeType === Node.DOCUMENT_NODE) return frameOf(node);
  return parent && (isElement(parent) || 'host' in parent) ? (parent as TreeNode) : undefined;
}

export function parentElementOf(node: TreeNode): Element | undefined {
  const parent = parentOf(node);
  return !parent || isElement(parent) ? parent : parent.host;
}

/** The elements from the outermost down to this one. */
export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = [];
  for (let at: Element | undefined = element; at; at = parentElementOf(at)) lineage.push(at);
  return lineage.reverse();
}

export function siblingOf(
  element: Element,
  side: 'nextElementSibling' | 'previousElementSibling',
): Element | undefined {
  const sibling = element[side];
  return sibling && isOverlay(sibling) ? siblingOf(sibling, side) : (sibling ?? undefined);
}

/** The first child element, without looking into a shadow root or a frame. */
export function firstOwnChildOf(node: TreeNode): Element | undefined {
  const first = node.firstElementChild;
  return first && isOverlay(first) ? siblingOf(first, 'nextElementSibling') : (first ?? undefined);
}

/** `root` and all below it, in order, each with its depth. A shadow root comes before its host's children. */
export function* walk(root: TreeNode, maxDepth = Infinity): Generator<[node: TreeNode, depth: number]> {
  const waiting: [TreeNode, number][] = [[root, 0]];
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    const [node, depth] = entry;
    const next = node !== root && isElement(node) && siblingOf(node, 'nextElementSibling');
    if (next) waiting.push([next, depth]);
    if (depth < maxDepth) {
      const [first, inner] = [firstOwnChildOf(node), innerRootOf(node)];
      if (first) waiting.push([first, depth + 1]);
      if (inner) waiting.push([inner, depth + 1]);
    }
    yield entry;
  }
}

/** The text nodes directly in an element, without the blank ones unless `keep` says so. Only the first 200 nodes are looked at. */
export function ownTextNodes(element: Element, keep?: (node: Text) => boolean): Text[] {
  const found: Text[] = [];
  let looked = 0;
  for (let node = element.firstChild; node && looked++ < 200; node = node.nextSibling) {
    const text = node as Text;
    if (node.nodeType === Node.TEXT_NODE && (/\S/.test(text.data) || keep?.(text))) found.push(text);
  }
  return found;
}

export function ownText(element: Element): string {
  return ownTextNodes(element)
    .map(({ data }) => data)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
