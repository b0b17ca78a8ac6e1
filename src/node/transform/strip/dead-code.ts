import type { Binding, NodePath } from '@babel/traverse';
import { TWINS } from '../../own-files.js';
import { childAt } from '../children.js';
import { apiName, originOf } from '../origins.js';
import { endOf, type Source, startOf, textOutside } from '../parse.js';
import type { Editor } from './editor.js';
import { effectsOf } from './effects.js';

/** Classic JSX uses these with no reference in sight. */
const JSX_FACTORIES = /^(React|h|Fragment|jsx|createElement)$/;

/** Removes the imports, functions and constants at the top level that only removed code used. */
export function removeDeadCode(source: Source, editor: Editor): void {
  const { program, statements, isComponent, text: code } = source;
  const injected = typesInMetadata(program);
  const isInMarkup = (name: string): boolean => {
    if (!isComponent) return JSX_FACTORIES.test(name) || code.includes('@jsx');
    // Any word of the file that lies outside the scripts may be a use. Vue also takes `my-name` for `MyName`.
    return textOutside(source)
      .toLowerCase()
      .replaceAll('-', '')
      .includes(name.replace(/^v(?=[A-Z])/, '').toLowerCase());
  };
  const isDead = ({ identifier, referencePaths, constant, kind }: Binding, within?: NodePath): boolean =>
    (constant || kind === 'module') &&
    referencePaths.length > 0 &&
    referencePaths.some(({ node }) => editor.isGone(node)) &&
    referencePaths.every((use) => editor.isGone(use.node) || (!!within && within.isAncestor(use))) &&
    !injected.has(identifier.name) &&
    !isInMarkup(identifier.name);
  const bindingsOf = (statement: NodePath): Binding[] =>
    Object.keys(statement.getOuterBindingIdentifiers()).flatMap(
      (name) => statement.parentPath?.scope.getBinding(name) ?? [],
    );

  const canGo = (statement: NodePath): boolean => {
    const isInert =
      statement.isFunctionDeclaration() ||
      statement.isImportDeclaration() ||
      (statement.isVariableDeclaration({ kind: 'const' }) &&
        statement
          .get('declarations')
          .every((declarator) => declarator.node.init && !effectsOf(childAt(declarator, 'init')).length));
    const bindings = isInert ? bindingsOf(statement) : [];
    // Taking an object apart may run its getters, unless it is ours.
    const isPlain = statement.isVariableDeclaration()
      ? statement.get('declarations').every(isPlainDeclarator)
      : true;
    return isPlain && bindings.length > 0 && bindings.every((binding) => isDead(binding, statement));
  };

  // Each removal may leave another declaration unused.
  for (let found = true; found;) {
    const dead = statements.filter((statement) => !editor.isGone(statement.node) && canGo(statement));
    for (const statement of dead) {
      // A barrel that the app got our API from may do more than that.
      const from = statement.isImportDeclaration() ? statement.node.source : undefined;
      const uses = bindingsOf(statement).flatMap(({ referencePaths }) => referencePaths);
      if (from && !Object.hasOwn(TWINS, from.value) && uses.some(isUseOfApi))
        editor.replace(statement.node, [`import ${code.slice(startOf(from), endOf(from))};`]);
      else editor.removeStatement(statement);
    }
    found = dead.length > 0;
  }
}

/** Whether an imported name is ours, or is a namespace that something of ours is taken from. */
function isUseOfApi(use: NodePath): boolean {
  const { name, module } = originOf(use) ?? {};
  if (!module || !use.parentPath) return name !== undefined;
  return use.parentPath.isVariableDeclarator() || !!originOf(use.parentPath);
}

/** With `emitDecoratorMetadata`, the types named in a decorated class are values, which injectors read. */
function typesInMetadata(program: NodePath): Set<string> {
  const names = new Set<string>();
  program.traverse({
    Decorator(decorator) {
      decorator
        .findParent((path) => path.isClass())
        ?.traverse({
          TSTypeReference({ node }) {
            let name = node.typeName;
            while (name.type === 'TSQualifiedName') name = name.left;
            names.add(name.name);
          },
        });
    },
  });
  return names;
}

function isPlainDeclarator(declarator: NodePath): boolean {
  return childAt(declarator, 'id').isIdentifier() || apiName(childAt(declarator, 'init')) !== undefined;
}
