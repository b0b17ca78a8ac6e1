import type { Binding, NodePath } from '@babel/traverse';
import { childAt } from '../transform/children.js';
import { inner, nameOf, outer, parsedFiles, sourceAround, textOutside } from '../transform/parse.js';
import { resolveImport } from '../transform/resolve-import.js';
import { fieldsOf } from '../transform/static-value.js';
import { anyName } from '../transform/tokens.js';

/** Where a name, or a field of a named object, leads. */
export interface Followed {
  /** The expression at the end. It may lie in another file. */
  value: NodePath;
  /** Whether other code in these files reads it too, and would change with it. */
  isShared: boolean;
  /** The names that it is exported by. Other files may read those. */
  exports: string[];
  /** The files that it goes through. */
  files: string[];
}

const isExport = (use: NodePath): boolean => use.isExportNamedDeclaration();
const isType = (use: NodePath): boolean => !!use.findParent((around) => around.isTSTypeQuery());

/** The field that a use of an object reads, as in `sizes.radius`. */
function fieldRead(use: NodePath): string | undefined {
  const { parentPath, key } = outer(use);
  return parentPath?.isMemberExpression() && key === 'object'
    ? nameOf(parentPath.node.property, parentPath.node.computed)
    : undefined;
}

function isInMarkup({ path, identifier }: Binding): boolean {
  const source = sourceAround(path);
  return (
    source.isComponent &&
    new RegExp(`(?<!\\w)${identifier.name.replaceAll('$', '\\$')}(?![\\w$])`).test(textOutside(source))
  );
}

/** The constant that an import names, if its file declares it. */
function importedBinding({ path }: Binding): Binding | undefined {
  if (!path.isImportSpecifier() || !path.parentPath.isImportDeclaration()) return undefined;
  const file = resolveImport(path.parentPath.node.source.value, sourceAround(path).file);
  const scope = file ? parsedFiles.get(file)?.modules[0]?.program.scope : undefined;
  const binding = scope?.getBinding(nameOf(path.node.imported, false) ?? '');
  return binding?.referencePaths.some(isExport) ? binding : undefined;
}

/**
 * Follows constants to the expression that they stand for.
 * @param field Of an object, only this field matters.
 */
export function follow(expression: NodePath, field?: string, depth = 0): Followed {
  const path = inner(expression);
  const here = { value: path, isShared: false, exports: [], files: [sourceAround(path).file] };
  if (depth > 20) return here;
  if (path.isMemberExpression()) {
    const key = nameOf(path.node.property, path.node.computed);
    const object = key === undefined ? undefined : follow(path.get('object'), key, depth + 1);
    const given = fieldsOf(object?.value)?.get(key ?? '');
    // In `a.b.c`, a use of `a.b` counts as one of `c`.
    return object && given ? joined(object, follow(given, field, depth + 1)) : here;
  }
  const local = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  const binding = local?.kind === 'module' ? importedBinding(local) : local;
  const declarator = binding?.constant ? binding.path : undefined;
  if (!local || !binding || !declarator?.isVariableDeclarator()) return here;
  // Svelte sets an exported `let`, which is a prop, from outside.
  const isExported = binding.referencePaths.some(isExport);
  if (
    declarator.node.id.type !== 'Identifier' ||
    !declarator.node.init ||
    (isExported && binding.kind !== 'const')
  )
    return here;
  const isOther = (use: NodePath): boolean =>
    use.node !== path.node &&
    !isExport(use) &&
    !isType(use) &&
    (!field || (fieldRead(use) ?? field) === field);
  const step = {
    ...here,
    isShared: [local, binding].some((one) => one.referencePaths.some(isOther) || isInMarkup(one)),
    exports: isExported ? [binding.identifier.name] : [],
  };
  return joined(step, follow(childAt(declarator, 'init'), field, depth + 1));
}

const joined = (first: Followed, then: Followed): Followed => ({
  value: then.value,
  isShared: first.isShared || then.isShared,
  exports: [...first.exports, ...then.exports],
  files: [...first.files, ...then.files],
});

/** Whether a file's text has one of these names. */
export const mentions = (text: string, names: string[]): boolean =>
  new RegExp(anyName(names)).test(text.replaceAll('.', ' '));
