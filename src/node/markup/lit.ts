import { createRequire } from 'node:module';
import type * as Parse5 from 'parse5';
import { findInTree } from './html-tree.js';
import { nodesIn, type SyntaxNode } from './syntax-nodes.js';
import { type AddTag, isTag, type Owner, type Piece, type Span, type Tag } from './tag.js';

/** Other libraries have an `html` too, whose tags may be components. */
export const IMPORTS_LIT = /["']lit(-html|-element)?(\/[\w./-]+)?["']/;

/** A text, cut where the template's expressions are. */
function cut({ start, end }: Span, holes: Span[]): Piece[] {
  const pieces: Piece[] = [];
  let at = start;
  for (const hole of holes.filter((inner) => inner.start >= start && inner.end <= end)) {
    if (hole.start > at) pieces.push({ kind: 'text', start: at, end: hole.start });
    pieces.push({ kind: 'expression', start: hole.start + '${'.length, end: hole.end - '}'.length });
    at = hole.end;
  }
  return at < end || !pieces.length ? [...pieces, { kind: 'text', start: at, end }] : pieces;
}

/** Finds the tags of a node of Babel's, if it is an `html` or `svg` template. */
export function findInTemplate(node: SyntaxNode, text: string, add: AddTag, owners: Owner[]): void {
  const language = node.type === 'TaggedTemplateExpression' && nodesIn(node.tag)[0]?.name;
  if (language !== 'html' && language !== 'svg') return;
  const parts = nodesIn(nodesIn(node.quasi)[0]?.quasis);
  const holes = parts.slice(1).map((part, index) => ({ start: parts[index]?.end ?? 0, end: part.start }));
  const offset = parts[0]?.start ?? 0;
  // With letters for each expression it is HTML. Lit does not take the slash of `<a b=${c}/>` for part of the value.
  const markup = parts
    .map(
      ({ start, end }, index) =>
        'x'.repeat(start - (parts[index - 1]?.end ?? start)) + text.slice(start, end),
    )
    .join('')
    .replace(/(?<==x+)\/>/g, ' >');

  // Most scripts have no such template, and never load this parser.
  const { parseFragment, defaultTreeAdapter, html } = createRequire(import.meta.url)(
    'parse5',
  ) as typeof Parse5;
  const context = language === 'svg' ? defaultTreeAdapter.createElement('svg', html.NS.SVG, []) : null;
  const tree = parseFragment(context, markup, { sourceCodeLocationInfo: true });
  const tags: Tag[] = [];
  const masked = ' '.repeat(offset) + markup;
  findInTree(
    tree,
    masked,
    (found) => {
      const isComputed = holes.some(
        ({ start }) => start > found.start && start <= found.start + found.name.length,
      );
      const tag = add({ ...found, kind: isComputed ? 'other' : found.kind, owners });
      tags.push(tag);
      return tag;
    },
    offset,
  );
  for (const tag of tags) {
    tag.children = tag.children.flatMap((child): (Piece | Tag)[] =>
      isTag(child) ? [child] : cut(child, holes),
    );
    for (const attribute of tag.attributes)
      attribute.value = attribute.value.flatMap((piece) => cut(piece, holes));
  }
}
