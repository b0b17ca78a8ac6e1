import type { NodePath } from '@babel/traverse';
import { childAt } from '../children.js';
import { inner, nameOf } from '../parse.js';
import { literalOf } from '../static-value.js';
import type { Piece } from './editor.js';
import { effectsOf } from './effects.js';

/** What one part, or a whole group, comes to in production. */
interface Stripped {
  /** Its plain value, if that can be told without running it. */
  value: Piece[] | undefined;
  /** What the inert `group` needs of it. */
  declaration: Piece[];
  isPure: boolean;
}

/** What the inert `group` reads of a tweak with options. */
const KEPT = /^(value|unit)$/;

const valueIn = (property: NodePath): NodePath =>
  property.isObjectProperty() ? childAt(property, 'value') : property;

const keyOf = ({ node }: NodePath): string | undefined =>
  'key' in node ? nameOf(node.key, 'computed' in node && !!node.computed) : undefined;

const labelled = (key: string, pieces: Piece[]): Piece[] => [`${JSON.stringify(key)}: (`, ...pieces, '), '];

/** Whether a property has a plain name, and runs nothing when it is read. */
const isPlainProperty = (property: NodePath): boolean =>
  ![undefined, '__proto__'].includes(keyOf(property)) &&
  (!property.isObjectMethod() || property.node.kind === 'method');

const hasNoEffect = (expression: NodePath): boolean => !effectsOf(expression).length;

/** Only running it tells whether it is a value, a subgroup or a function. */
const unknown = (expression: NodePath): Stripped => ({
  value: undefined,
  declaration: [expression],
  isPure: false,
});

/** What a name stands for, if that is a constant. */
function constantOf(path: NodePath): NodePath | undefined {
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  if (!binding?.constant) return undefined;
  if (binding.path.isFunctionDeclaration()) return binding.path;
  const { path: declarator } = binding;
  return declarator.isVariableDeclarator() && declarator.node.id.type === 'Identifier' && declarator.node.init
    ? inner(childAt(declarator, 'init'))
    : undefined;
}

const isAction = (part: NodePath): boolean => (constantOf(inner(part)) ?? inner(part)).isFunction();

function withOptions(properties: NodePath[]): Stripped {
  const declaration: Piece[] = ['{ '];
  let value: Piece[] | undefined;
  let hasEffects = false;
  for (const property of properties) {
    const [key = '', given] = [keyOf(property), valueIn(property)];
    const isInert = hasNoEffect(given);
    if (key === 'value') value = [given];
    else hasEffects ||= !isInert;
    if (KEPT.test(key) || !isInert) declaration.push(...labelled(key, [given]));
  }
  const isPure = properties.map(valueIn).every(hasNoEffect);
  return { value: hasEffects ? undefined : value, declaration: [...declaration, '}'], isPure };
}

function stripPart(part: NodePath): Stripped {
  const path = inner(part);
  if (path.isObjectExpression()) {
    const properties = path.get('properties');
    const value = properties.find((property) => keyOf(property) === 'value');
    if (!value) return groupPieces(path);
    return properties.every(isPlainProperty) && value.isObjectProperty()
      ? withOptions(properties)
      : unknown(part);
  }
  const literal = literalOf(constantOf(path) ?? path);
  const isValue =
    (literal && Object(literal.value) !== literal.value) ||
    /^(ArrayExpression|TemplateLiteral|BinaryExpression|UnaryExpression)$/.test(path.type);
  return isValue ? { value: [part], declaration: [part], isPure: hasNoEffect(part) } : unknown(part);
}

/** A group's object without its actions, hints, limits and conditions. */
export function groupPieces(parts: NodePath): Stripped {
  const object = inner(parts);
  if (!object.isObjectExpression()) return unknown(parts);
  const whole = { value: ['{ '] as Piece[] | undefined, declaration: ['{ '] as Piece[], isPure: true };
  const properties = object.get('properties');
  for (const [at, property] of properties.entries()) {
    const key = keyOf(property) ?? '';
    const isPlain = isPlainProperty(property);
    // An action may stand in the place of a value before it.
    const mayHide = properties.slice(0, at).some((other) => (keyOf(other) ?? key) === key);
    if (isPlain && isAction(valueIn(property))) {
      if (mayHide) whole.declaration.push(...labelled(key, ['() => {}']));
      if (mayHide) whole.value = undefined;
      continue;
    }
    const { value, declaration, isPure } = isPlain ? stripPart(valueIn(property)) : unknown(property);
    whole.declaration.push(...(isPlain ? labelled(key, declaration) : [property, ', ']));
    whole.value = whole.value && value && [...whole.value, ...labelled(key, value)];
    whole.isPure &&= isPure;
  }
  return { ...whole, value: whole.value && [...whole.value, '}'], declaration: [...whole.declaration, '}'] };
}
