import { holdersOfDomTags, isDomTag } from './dom-names.js';
import { eachChild, nodeIn, nodesIn, type SyntaxNode } from './syntax-nodes.js';
import { type AddTag, type Attribute, type Owner, type Piece, plainAttribute, type Tag } from './tag.js';

export interface Around {
  parent: Tag | undefined;
  owners: Owner[];
}

/** The field that names a function, a class, or what holds one. */
const NAMED_BY: Record<string, string> = {
  FunctionDeclaration: 'id',
  FunctionExpression: 'id',
  ClassDeclaration: 'id',
  VariableDeclarator: 'id',
  ClassMethod: 'key',
  ClassProperty: 'key',
  ObjectMethod: 'key',
  MethodDefinition: 'key',
  PropertyDefinition: 'key',
  Property: 'key',
  ObjectProperty: 'key',
};

function inside(node: SyntaxNode, around: Around): Around {
  const name = nodeIn(node[NAMED_BY[node.type] ?? ''])?.name;
  if (typeof name !== 'string' || around.owners.at(-1)?.name === name) return around;
  return { ...around, owners: [...around.owners, { name, start: node.start }] };
}

function expressionIn(node: SyntaxNode): Piece[] {
  const inner = nodeIn(node.type === 'JSXElement' ? node : (node.expression ?? node.argument));
  if (!inner || inner.type === 'JSXEmptyExpression') return [];
  return [{ kind: 'expression', start: inner.start, end: inner.end }];
}

function attributeOf(text: string, node: SyntaxNode): Attribute {
  const { start, end } = node;
  const name = nodeIn(node.name);
  const value = nodeIn(node.value);
  if (!name) return { name: '...', start, end, quote: '', value: expressionIn(node) };
  if (!value?.type.startsWith('JSX')) return plainAttribute(text, node);
  const written = typeof name.name === 'string' ? name.name : text.slice(name.start, name.end);
  if (value.start !== start) return { name: written, start, end, quote: '', value: expressionIn(value) };
  // Astro's `{name}` is said to begin after its brace.
  const brace = text.lastIndexOf('{', start);
  const inner: Piece = { kind: 'expression', start: brace + 1, end: text.indexOf('}', brace) };
  return { name: written, start: brace, end: inner.end + 1, quote: '', value: [inner] };
}

/**
 * Finds the JSX in a tree of Oxc's, Babel's or Astro's.
 * @param other Gets each node that is no JSX.
 */
export function findJsx(
  root: SyntaxNode,
  text: string,
  add: AddTag,
  other?: (node: SyntaxNode, around: Around) => void,
): void {
  // In Vue's JSX, a name with a dash may be a registered component.
  const hasCustomElements = !/["']vue["']|\bdefineComponent\b/.test(text);
  let holders: Set<string> | undefined;

  function visitChildren(node: SyntaxNode, around: Around, into: (Piece | Tag)[]): void {
    for (const child of nodesIn(node.children)) {
      if (child.type === 'JSXText') into.push({ kind: 'text', start: child.start, end: child.end });
      else if (child.type === 'JSXElement') into.push(visitElement(child, around));
      else if (child.type === 'JSXFragment') visitChildren(child, around, into);
      else {
        visit(child, around);
        into.push(...expressionIn(child));
      }
    }
  }

  function visitElement(node: SyntaxNode, { parent, owners }: Around): Tag {
    const opening = node.openingElement as SyntaxNode;
    const nameNode = opening.name as SyntaxNode;
    const name = text.slice(nameNode.start, nameNode.end);
    const attributeNodes = nodesIn(opening.attributes);
    const attributes = attributeNodes.map((attribute) => attributeOf(text, attribute));
    const isElement = name.includes('-') ? hasCustomElements : isDomTag(name, attributes, parent);
    const kind = /^[^a-z]|\./.test(name) ? 'component' : isElement ? 'element' : 'other';
    const types = nodeIn(opening.typeArguments ?? opening.typeParameters);
    const attributesEnd = (attributes.at(-1) ?? types ?? nameNode).end;
    const { start, end } = node;
    const mayBeElement = kind === 'component' && (holders ??= holdersOfDomTags(text)).has(name);
    const tag = add({
      kind,
      name,
      mayBeElement,
      start,
      end,
      attributes,
      attributesEnd,
      parent,
      owners,
    });
    const around = { parent: tag, owners };
    for (const attribute of attributeNodes) visit(nodeIn(attribute.value) ?? attribute, around);
    visitChildren(node, around, tag.children);
    return tag;
  }

  function visit(node: SyntaxNode, around: Around): void {
    if (node.type === 'JSXElement') return void visitElement(node, around);
    other?.(node, around);
    const within = node.type in NAMED_BY ? inside(node, around) : around;
    eachChild(node, (child) => visit(child, within));
  }

  visit(root, { parent: undefined, owners: [] });
}
