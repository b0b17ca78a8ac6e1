import type { NodePath } from '@babel/traverse';
import type { CallExpression } from '@babel/types';
import * as templates from '../../core/templates/built-in.js';
import { TWINS } from '../own-files.js';
import { inner, nameOf, type Source } from './parse.js';

const MADE_BY = new Map<string | undefined, string>([
  ['defineTemplate', 'template'],
  ['logger', 'log'],
]);

/**
 * What an expression is of ours, such as `tweak.int` or `mountOverlay`; `''` is an entry point itself. It follows
 * bindings and never names, through aliases, namespaces and constants. A template of the app's is `template`,
 * and a logger is `log`.
 */
export function apiName(expression: NodePath, depth = 0): string | undefined {
  const path = inner(expression);
  const member = (owner: string | undefined, name: string | undefined): string | undefined =>
    owner === undefined || name === undefined ? undefined : owner ? `${owner}.${name}` : name;
  if (depth > 20) return undefined;
  if (path.isMemberExpression())
    return member(apiName(path.get('object'), depth + 1), nameOf(path.node.property, path.node.computed));
  if (path.isCallExpression()) return MADE_BY.get(apiName(path.get('callee'), depth + 1));
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  if (!binding) return undefined;

  const { path: origin, identifier } = binding;
  if (origin.parentPath?.isImportDeclaration()) {
    if (!Object.hasOwn(TWINS, origin.parentPath.node.source.value)) return undefined;
    if (origin.isImportSpecifier()) return nameOf(origin.node.imported, false);
    return origin.isImportNamespaceSpecifier() ? '' : undefined;
  }
  if (binding.kind !== 'const' || !origin.isVariableDeclarator() || !origin.node.init) return undefined;
  const whole = apiName(origin.get('init') as NodePath, depth + 1);
  const { id } = origin.node;
  if (id.type !== 'ObjectPattern') return id === identifier ? whole : undefined;
  const property = id.properties.find(
    (field) => field.type === 'ObjectProperty' && field.value === identifier,
  );
  return property?.type === 'ObjectProperty'
    ? member(whole, nameOf(property.key, property.computed))
    : undefined;
}

export interface ApiCall {
  name: string;
  call: NodePath<CallExpression>;
  args: NodePath[];
  line: number;
}

/** Every call of our API, inner ones first. */
export function apiCalls({ program }: Source): ApiCall[] {
  const calls: ApiCall[] = [];
  program.traverse({
    CallExpression: {
      exit(call) {
        const name = apiName(call.get('callee'));
        if (name)
          calls.push({ name, call, args: call.get('arguments'), line: call.node.loc?.start.line ?? 0 });
      },
    },
  });
  return calls;
}

export const TEMPLATES = Object.keys(templates) as (keyof typeof templates)[];

/** Which of `names` a call such as `tweak.int(…)` is. */
export function tweakCalled<Name extends string>(
  { name }: ApiCall,
  names: readonly Name[],
): Name | undefined {
  return names.find((kind) => name === `tweak.${kind}`);
}
