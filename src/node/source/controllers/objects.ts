// Follows an expression to the literals that may have made the object which it stands for.
import type { Binding, NodePath } from '@babel/traverse';
import { childAt, childrenAt } from '../../transform/children.js';
import { inner, nameOf, outer, parsedFiles, sourceAround } from '../../transform/parse.js';
import { resolveImport } from '../../transform/resolve-import.js';
import { fieldOf } from '../../transform/static-value.js';

const MOST_STEPS = 2000;

export const isWritten = (path: NodePath): boolean => path.isObjectExpression() || path.isArrayExpression();
const argumentsOf = (call: NodePath): NodePath[] => childrenAt(call, 'arguments');

/** The name after the dot, or in the brackets. */
export function keyOf(member: NodePath): string | undefined {
  if (!member.isMemberExpression() && !member.isOptionalMemberExpression()) return undefined;
  const { property, computed } = member.node;
  return property.type === 'NumericLiteral' ? String(property.value) : nameOf(property, computed);
}

/** One search. It may find too much, since what it finds is then held against the object that the page saw. */
export class ObjectSearch {
  private steps = 0;

  /** @param isRunning Whether a call is on the stack that made the controller. */
  constructor(private readonly isRunning: (call: NodePath) => boolean) {}

  /** Where a literal gives a field its value. With no key, every field. */
  fields(literal: NodePath, key: string | undefined): NodePath[] {
    if (literal.isArrayExpression())
      return childrenAt(literal, 'elements').filter(
        ({ node }, at) => node && (key === undefined || key === String(at)),
      );
    const properties = childrenAt(literal, 'properties');
    if (key === undefined)
      return properties.flatMap((one) => (one.isObjectProperty() ? childAt(one, 'value') : []));
    const own = fieldOf(literal, key);
    // The last to give the key wins.
    for (const property of properties.toReversed()) {
      if (own?.parentPath === property) return [own];
      const spread = property.isSpreadElement() ? this.member(property.get('argument'), key) : [];
      if (spread.length) return spread;
    }
    return [];
  }

  literals(expression: NodePath): NodePath[] {
    const path = inner(expression);
    if (++this.steps > MOST_STEPS) return [];
    if (isWritten(path)) return [path];
    return this.sources(path).flatMap((source) => this.literals(source));
  }

  private member(object: NodePath, key: string | undefined): NodePath[] {
    return this.literals(object).flatMap((literal) => this.fields(literal, key));
  }

  /** The expressions one step back. */
  private sources(path: NodePath): NodePath[] {
    if (path.isIdentifier()) return this.assigned(path.scope.getBinding(path.node.name));
    if (path.isMemberExpression() || path.isOptionalMemberExpression()) {
      const [object, key] = [childAt(path, 'object'), keyOf(path)];
      const fields = this.member(object, key);
      // What `ref()` or `useRef()` was given.
      return !fields.length && /^(value|current)$/.test(key ?? '') ? [object] : fields;
    }
    if (path.isConditionalExpression()) return [path.get('consequent'), path.get('alternate')];
    if (path.isLogicalExpression()) return [path.get('left'), path.get('right')];
    if (path.isAssignmentExpression()) return [path.get('right')];
    if (path.isFunction()) return returnedBy(path);
    // `reactive({…})`, `useMemo(() => ({…}))` and `new Material({…})` take their values from what they are given.
    if (path.isCallExpression()) return [path.get('callee'), ...argumentsOf(path)];
    return path.isNewExpression() ? argumentsOf(path) : [];
  }

  private assigned(binding: Binding | undefined): NodePath[] {
    if (!binding) return [];
    const { path, identifier, constantViolations } = binding;
    if (binding.kind === 'module') return this.imported(path);
    if (path.isFunctionDeclaration()) return [path];
    const later = constantViolations.flatMap((one) => (one.isAssignmentExpression() ? one.get('right') : []));
    const name = [path.getBindingIdentifierPaths()[identifier.name] ?? []].flat()[0];
    return [...(name ? this.bound(name) : []), ...later];
  }

  /** What a name, or a pattern, is given where it is declared. */
  private bound(target: NodePath): NodePath[] {
    const around = target.parentPath;
    if (around?.isAssignmentPattern()) return [...this.bound(around), around.get('right')];
    if (around?.isObjectProperty()) {
      const key = nameOf(around.node.key, around.node.computed);
      return this.bound(around.parentPath).flatMap((whole) => this.member(whole, key));
    }
    // Such as `const [params] = useState({…})`, or a pair from `Object.entries(groups)`.
    if (around?.isArrayPattern())
      return this.bound(around).flatMap((whole) => [whole, ...this.member(whole, String(target.key))]);
    if (around?.isFunction()) return this.passed(around, Number(target.key));
    if (!around?.isVariableDeclarator()) return [];
    const loop = around.parentPath.parentPath;
    if (loop?.isForOfStatement()) return this.member(loop.get('right'), undefined);
    return around.node.init ? [childAt(around, 'init')] : [];
  }

  /** What a function gets as one argument: from its callers in this file, or from the list that it goes over. */
  private passed(callee: NodePath, at: number): NodePath[] {
    const around = callee.parentPath;
    const method = around?.isCallExpression() ? around.get('callee') : undefined;
    if (method && /^(forEach|map)$/.test(keyOf(method) ?? ''))
      return at ? [] : this.member(childAt(method, 'object'), undefined);
    const id = childAt(around?.isVariableDeclarator() ? around : callee, 'id');
    const uses = (id.isIdentifier() && around?.scope.getBinding(id.node.name)?.referencePaths) || [];
    const calls = uses.flatMap(({ key, parentPath }) => (key === 'callee' && parentPath) || []);
    const running = calls.filter(this.isRunning);
    return (running.length ? running : calls).flatMap((call) => argumentsOf(call)[at] ?? []);
  }

  private imported(specifier: NodePath): NodePath[] {
    const from = specifier.parentPath?.isImportDeclaration() && specifier.parentPath.node.source.value;
    const name = specifier.isImportSpecifier() ? nameOf(specifier.node.imported, false) : 'default';
    const file = from && resolveImport(from, sourceAround(specifier).file);
    const source = file ? parsedFiles.get(file)?.modules[0] : undefined;
    if (!source || specifier.isImportNamespaceSpecifier()) return [];
    if (name !== 'default') return this.assigned(source.program.scope.getBinding(name ?? ''));
    return source.statements.flatMap((one) =>
      one.isExportDefaultDeclaration() ? one.get('declaration') : [],
    );
  }
}

function returnedBy(callee: NodePath): NodePath[] {
  const body = childAt(callee, 'body');
  if (!body.isBlockStatement()) return [body];
  return body
    .get('body')
    .flatMap((one) => (one.isReturnStatement() && one.node.argument ? childAt(one, 'argument') : []));
}

/** `['material', 'uniforms']` for `this.material.uniforms`. */
export function namesOfUse(expression: NodePath): string[] {
  const path = inner(expression);
  const key = keyOf(path);
  if (key !== undefined) return [...namesOfUse(childAt(path, 'object')), key];
  return path.isIdentifier() ? [path.node.name] : [];
}

/** The same for the literal in `this.material = new Material({ uniforms: {…} })`. */
export function namesOfLiteral(literal: NodePath): string[] {
  const { parentPath: around, listKey } = outer(literal);
  if (!around) return [];
  if (around.isObjectProperty() || around.isClassProperty()) {
    const key = nameOf(around.node.key, around.node.computed) ?? '';
    return [...(around.isObjectProperty() ? namesOfLiteral(around.parentPath) : []), key];
  }
  if (around.isVariableDeclarator()) return namesOfUse(around.get('id'));
  if (around.isAssignmentExpression()) return namesOfUse(around.get('left'));
  return listKey === 'arguments' ? namesOfLiteral(around) : [];
}
