import type { Span } from './tag.js';

/** A node of any parser that follows ESTree. */
export interface SyntaxNode extends Span {
  type: string;
  [key: string]: unknown;
}

const isNode = (value: unknown): value is SyntaxNode =>
  typeof (value as SyntaxNode | null | undefined)?.type === 'string';

/** The node in a field that may hold one. */
export const nodeIn = (field: unknown): SyntaxNode | undefined => (isNode(field) ? field : undefined);

/** The nodes in a node's field, which may hold one, a list or none. */
export const nodesIn = (field: unknown): SyntaxNode[] =>
  Array.isArray(field) ? field.filter(isNode) : isNode(field) ? [field] : [];

export function eachChild(node: SyntaxNode, visit: (child: SyntaxNode) => void): void {
  for (const key in node) {
    const field = node[key];
    if (!field || typeof field !== 'object') continue;
    if (isNode(field)) visit(field);
    else if (Array.isArray(field)) for (const item of field) if (isNode(item)) visit(item);
  }
}
