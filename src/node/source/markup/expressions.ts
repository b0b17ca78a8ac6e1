// Follows an expression in markup to what it may stand for.
import type { NodePath } from '@babel/traverse';
import type { Span } from '../../markup/tag.js';
import { childAt } from '../../transform/children.js';
import { endOf, inner, nameOf, startOf } from '../../transform/parse.js';
import { resolveImport } from '../../transform/resolve-import.js';
import { fieldOf } from '../../transform/static-value.js';
import type { MarkupFile } from './markup-file.js';
import type { MarkupFiles } from './markup-files.js';

export interface Expression {
  file: MarkupFile;
  path: NodePath;
}

export const spanOf = ({ node }: NodePath): Span => ({ start: startOf(node), end: endOf(node) });

/** What a condition chooses from. Any other expression is its own one branch. */
export function branchesOf(outer: NodePath): NodePath[] {
  const path = inner(outer);
  if (path.isConditionalExpression())
    return [path.get('consequent'), path.get('alternate')].flatMap(branchesOf);
  if (!path.isLogicalExpression()) return [path];
  return [path.node.operator === '&&' ? [] : path.get('left'), path.get('right')].flat().flatMap(branchesOf);
}

/** The text of a string with nothing computed in it. */
export function stringOf(path: NodePath): string | undefined {
  if (path.isStringLiteral()) return path.node.value;
  return path.isTemplateLiteral() && !path.node.expressions.length
    ? path.node.quasis[0]?.value.cooked
    : undefined;
}

/** What a constant, a function's name or an object's field is declared as, also in a file that it is imported from. */
export function definitionOf(
  files: MarkupFiles,
  { file, path }: Expression,
  depth = 0,
): Expression | undefined {
  if (depth > 20) return undefined;
  if (path.isMemberExpression()) {
    const object = definitionOf(files, { file, path: inner(path.get('object')) }, depth + 1);
    const field = object && fieldOf(object.path, nameOf(path.node.property, path.node.computed) ?? '');
    return field && { file: object.file, path: inner(field) };
  }
  if (!path.isIdentifier()) return undefined;
  const { name } = path.node;
  return declared(files, file, path.scope.getBinding(name) ?? file.program.scope.getBinding(name), depth);
}

function declared(
  files: MarkupFiles,
  file: MarkupFile,
  binding: ReturnType<NodePath['scope']['getBinding']>,
  depth: number,
): Expression | undefined {
  if (!binding || (!binding.constant && binding.kind !== 'module') || depth > 20) return undefined;
  const { path } = binding;
  if (path.isFunctionDeclaration()) return { file, path };
  if (path.isVariableDeclarator()) {
    // With `export let`, Svelte declares a prop.
    const isProp =
      file.language === 'svelte' &&
      binding.kind === 'let' &&
      path.parentPath.parentPath?.isExportDeclaration();
    const isPlain = path.node.id.type === 'Identifier' && path.node.init && !isProp;
    return isPlain ? { file, path: inner(childAt(path, 'init')) } : undefined;
  }
  if (!path.isImportSpecifier() || !path.parentPath.isImportDeclaration()) return undefined;
  const other = files.imported(resolveImport(path.parentPath.node.source.value, file.path) ?? '');
  const name = nameOf(path.node.imported, false) ?? '';
  return other && declared(files, other, other.program.scope.getBinding(name), depth + 1);
}
