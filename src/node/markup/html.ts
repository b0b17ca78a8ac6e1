import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { UNDRAWN } from './dom-names.js';
import { type AddTag, type Piece, plainAttribute, type Tag, type TagFinder } from './tag.js';

type Parent = DefaultTreeAdapterTypes.ParentNode;

/** Finds the tags in a tree of parse5's, and returns what stands at its top. */
export function findInTree(root: Parent, text: string, add: AddTag, around?: Tag): (Piece | Tag)[] {
  // The parser mends `<b><p></b>` by opening the same tag again.
  const seen = new Set<number>();
  const visit = (node: Parent, parent: Tag | undefined): (Piece | Tag)[] =>
    ('content' in node ? node.content : node).childNodes.flatMap((child) => {
      const at = child.sourceCodeLocation;
      if (!('tagName' in child))
        return at && child.nodeName === '#text'
          ? { kind: 'text', start: at.startOffset, end: at.endOffset }
          : [];
      const opening = child.sourceCodeLocation?.startTag;
      if (!at || !opening || seen.has(at.startOffset)) return visit(child, parent);
      seen.add(at.startOffset);
      const attributes = Object.values(child.sourceCodeLocation?.attrs ?? {})
        .map(({ startOffset, endOffset }) => plainAttribute(text, { start: startOffset, end: endOffset }))
        .sort((a, b) => a.start - b.start);
      const tag = add({
        kind: UNDRAWN.has(child.tagName) ? 'other' : 'element',
        name: child.tagName,
        start: at.startOffset,
        end: Math.max(at.endOffset, opening.endOffset),
        attributes,
        parent,
      });
      tag.children = visit(child, tag);
      return tag;
    });
  return visit(root, around);
}

export const findHtml: TagFinder = (text, add) =>
  // To the parser a byte order mark is text, which would open the body.
  void findInTree(parse(text.replace(/^\uFEFF/, ' '), { sourceCodeLocationInfo: true }), text, add);
