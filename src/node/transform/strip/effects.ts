import type { NodePath } from '@babel/traverse';
import { childAt } from '../children.js';
import { apiName } from '../origins.js';
import { inner, nameOf } from '../parse.js';

const ONLY_MAKES = /^(defineTool|logger|secret)$/;
const HARMLESS_GLOBALS = /^(undefined|NaN|Infinity|__\w+__)$/;

/** `import.meta.env.X` and `process.env.X` are constants that the bundler fills in. */
function isBuildConstant(path: NodePath): boolean {
  if (path.isMetaProperty()) return true;
  if (!path.isMemberExpression() || path.node.computed) return false;
  const object = path.get('object');
  const isProcess = object.isIdentifier({ name: 'process' }) && !path.scope.getBinding('process');
  return isProcess ? nameOf(path.node.property, false) === 'env' : isBuildConstant(object);
}

/** The parts of an expression that may do something when it is evaluated, in their order. None means that it can go. */
export function effectsOf(expression: NodePath): NodePath[] {
  const path = inner(expression);
  if (path.isFunction() || isBuildConstant(path) || (path.isLiteral() && !path.isTemplateLiteral()))
    return [];
  if (path.isIdentifier())
    return path.scope.getBinding(path.node.name) || HARMLESS_GLOBALS.test(path.node.name) ? [] : [path];
  if (path.isMemberExpression() && apiName(path) !== undefined) return [];
  if (path.isUnaryExpression() && inner(path.get('argument')).isNumericLiteral()) return [];
  // Putting a value into text calls its `toString`, so only what is known to be a primitive is harmless there.
  if (path.isTemplateLiteral() || path.isBinaryExpression({ operator: '+' }))
    return path.evaluate().confident && !callsAnything(path) ? [] : [path];

  let parts: NodePath[] | undefined;
  if (path.isCallExpression() && ONLY_MAKES.test(apiName(path.get('callee')) ?? ''))
    parts = path.get('arguments');
  if (path.isArrayExpression()) parts = path.get('elements').filter((item) => item.node) as NodePath[];
  if (
    path.isObjectExpression() &&
    !path.node.properties.some((property) => 'computed' in property && property.computed)
  ) {
    parts = path
      .get('properties')
      .map((property) => (property.isObjectProperty() ? childAt(property, 'value') : property));
  }
  return !parts || parts.some((part) => part.isSpreadElement()) ? [path] : parts.flatMap(effectsOf);
}

function callsAnything(path: NodePath): boolean {
  let found = false;
  path.traverse({
    'CallExpression|SequenceExpression|AssignmentExpression|UpdateExpression|UnaryExpression': () =>
      void (found = true),
  });
  return found;
}
