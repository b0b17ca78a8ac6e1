import type { DefaultTreeAdapterTypes, Token } from 'parse5';
import { UNDRAWN } from './dom-names.js';
import { type AddTag, type Piece, plainAttribute, type Span, type Tag } from './tag.js';

type Parent = DefaultTreeAdapterTypes.ParentNode;

/**
 * Finds the tags in a tree of parse5's.
 * @param offset Where in the text the parser began.
 */
export function findInTree(root: Parent, text: string, add: AddTag, offset = 0): void {
  const spanOf = ({ startOffset, endOffset }: Token.Location): Span => ({
    start: offset + startOffset,
    end: offset + endOffset,
  });
  // The parser mends `<b><p></b>` by opening the same tag again.
  const seen = new Set<number>();
  const visit = (node: Parent, parent?: Tag): (Piece | Tag)[] =>
    ('content' in node ? node.content : node).childNodes.flatMap((child) => {
      const at = child.sourceCodeLocation;
      if (!('tagName' in child))
        return at && child.nodeName === '#text' ? { kind: 'text', ...spanOf(at) } : [];
      const { startTag, attrs = {} } = child.sourceCodeLocation ?? {};
      if (!at || !startTag || seen.has(at.startOffset)) return visit(child, parent);
      seen.add(at.startOffset);
      const attributes = Object.values(attrs)
        .map((attribute) => plainAttribute(text, spanOf(attribute)))
        .sort((a, b) => a.start - b.start);
      const tag = add({
        kind: UNDRAWN.has(child.tagName) ? 'other' : 'element',
        name: child.tagName,
        start: spanOf(at).start,
        end: Math.max(spanOf(at).end, spanOf(startTag).end),
        attributes,
        parent,
      });
      tag.children = visit(child, tag);
      return tag;
    });
  visit(root);
}
