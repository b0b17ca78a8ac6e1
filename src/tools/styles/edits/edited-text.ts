// A text node is changed and never replaced, since frameworks hold on to it.
const edited = new WeakMap<Node, { original: string; ours: string }>();

/** What a node says without our edit. */
export function originalText(node: Text): string {
  const known = edited.get(node);
  return known?.ours === node.data ? known.original : node.data;
}

export const collapse = (text: string): string => text.replace(/[ \t\r\n\f]+/g, ' ').trim();

/** Keeps the white space around the text. `undefined` puts the original back. */
export function writeText(node: Text, text: string | undefined): void {
  const original = originalText(node);
  const ours = text === undefined ? original : original.replace(/\S(?:[^]*\S)?/, () => text);
  if (node.data !== ours) node.data = ours;
  if (text === undefined) edited.delete(node);
  else edited.set(node, { original, ours });
}

/** The page has written to the node, so what it says now is the page's own, even if it is what we put there. */
export const forgetText = (node: Node): boolean => edited.delete(node);
