import type { NodePath } from '@babel/traverse';
import { childAt } from './children.js';
import { inner, nameOf } from './parse.js';

/** The value of an expression that is written out in full, as a primitive or as a list or object of such. */
export function literalOf(outerPath: NodePath): { value: unknown } | undefined {
  const path = inner(outerPath);
  if (path.isNumericLiteral() || path.isStringLiteral() || path.isBooleanLiteral())
    return { value: path.node.value };
  if (path.isNullLiteral()) return { value: null };
  if (path.isIdentifier({ name: 'undefined' }) && !path.scope.getBinding('undefined'))
    return { value: undefined };
  if (path.isTemplateLiteral() && !path.node.expressions.length)
    return { value: path.node.quasis[0]?.value.cooked };
  if (path.isUnaryExpression() && /^[+-]$/.test(path.node.operator)) {
    const { value } = literalOf(path.get('argument')) ?? {};
    return typeof value === 'number' ? { value: path.node.operator === '-' ? -value : value } : undefined;
  }
  if (path.isArrayExpression()) {
    const items = path.get('elements').map((item) => (item.node ? literalOf(item as NodePath) : undefined));
    return items.every(Boolean) ? { value: items.map((item) => item?.value) } : undefined;
  }
  const fields = fieldsOf(path);
  const values = fields && [...fields].map(([key, field]) => [key, literalOf(field)] as const);
  return values?.every(([, field]) => field)
    ? { value: Object.fromEntries(values.map(([key, field]) => [key, field?.value])) }
    : undefined;
}

/** An object literal's values by name, if all its names are plain to see. */
export function fieldsOf(outerPath: NodePath | undefined): Map<string, NodePath> | undefined {
  const path = outerPath && inner(outerPath);
  if (!path?.isObjectExpression()) return undefined;
  const fields = new Map<string, NodePath>();
  for (const property of path.get('properties')) {
    const name = property.isObjectProperty() ? nameOf(property.node.key, property.node.computed) : undefined;
    if (name === undefined || name === '__proto__') return undefined;
    fields.set(name, childAt(property, 'value'));
  }
  return fields;
}

/** One value of an object literal, which may also have methods. */
export function fieldOf(object: NodePath, name: string): NodePath | undefined {
  const path = inner(object);
  const properties = path.isObjectExpression() ? path.get('properties') : [];
  const found = properties.findLast(
    ({ node }) => node.type === 'ObjectProperty' && nameOf(node.key, node.computed) === name,
  );
  return found && childAt(found, 'value');
}

/** A tweak's path, also when it is put together from constants. */
export function staticPath(argument: NodePath | undefined): string | undefined {
  const { confident, value } = (argument && inner(argument).evaluate()) ?? {};
  return confident && typeof value === 'string' ? value : undefined;
}
