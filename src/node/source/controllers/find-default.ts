// Finds where the property of a lil-gui controller gets its first value.
import type { NodePath } from '@babel/traverse';
import type { Origin } from '../../../page/lil-gui/origin.js';
import { FileCache } from '../../file-cache.js';
import { realPathOf } from '../../packages.js';
import type { SourcePosition } from '../../server/host.js';
import { childAt, childrenAt } from '../../transform/children.js';
import { inner, nameOf, parsedFiles, sourceAround } from '../../transform/parse.js';
import { staticPath } from '../../transform/static-value.js';
import { type AppFiles, SCRIPT_FILE } from '../app-files.js';
import { keyOf, namesOfLiteral, namesOfUse, ObjectSearch } from './objects.js';

/** With the places in the source of those frames of its stack that the host knows, innermost first. */
export type Located = Origin & { frames: SourcePosition[] };

const texts = new FileCache((text) => text);
const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

function narrowed<Item>(items: Item[], isBetter: (item: Item) => boolean): Item[] {
  const better = items.filter(isBetter);
  return better.length ? better : items;
}

/** The nodes of these types in the app's files that have `word`. */
function nodesIn(app: AppFiles, word: string, types: string): NodePath[] {
  const found = app
    .own(SCRIPT_FILE)
    .filter((file) => texts.get(file)?.includes(word))
    .flatMap((file) => parsedFiles.get(file)?.modules ?? [])
    .flatMap(({ program, file }) => {
      const nodes: { file: string; path: NodePath }[] = [];
      program.traverse({ [types]: (path: NodePath) => void nodes.push({ file, path }) });
      return nodes;
    });
  return app.running(found, SCRIPT_FILE).map(({ path }) => path);
}

function isAt(call: NodePath, { file, line }: SourcePosition): boolean {
  const [from = 0, to = 0] = [call.node.loc?.start.line, call.node.loc?.end.line];
  return from <= line && line <= to && sourceAround(call).file === realPathOf(file);
}

/** The text in a `.name('…')` that is chained to a call. */
function chainedName(call: NodePath): string | undefined {
  const [member, next] = [call.parentPath, call.parentPath?.parentPath];
  if (call.key !== 'object' || !member || !next?.isCallExpression()) return undefined;
  return keyOf(member) === 'name' ? staticPath(next.get('arguments')[0]) : chainedName(next);
}

/** The calls of `add` that may have made a controller. With a source map, that is mostly one. */
export function addCalls(app: AppFiles, { property, name, isColor, frames }: Located): NodePath[] {
  const method = isColor ? 'addColor' : 'add';
  const calls = nodesIn(app, `.${method}`, 'CallExpression|OptionalCallExpression').filter((call) => {
    const [, key] = childrenAt(call, 'arguments');
    return keyOf(childAt(call, 'callee')) === method && key && (staticPath(key) ?? property) === property;
  });
  const frame = frames.find((one) => calls.some((call) => isAt(call, one)));
  const near = frame
    ? calls.filter((call) => isAt(call, frame))
    : narrowed(calls, (call) => frames.some(({ file }) => realPathOf(file) === sourceAround(call).file));
  return narrowed(near, (call) => chainedName(call) === name);
}

/** Whether the page's object has every key that a literal names. */
function mayHaveMade(literal: NodePath, { keys }: Origin): boolean {
  if (!literal.isObjectExpression()) return true;
  const named = literal.node.properties.flatMap((one) =>
    one.type === 'SpreadElement' ? [] : (nameOf(one.key, one.computed) ?? []),
  );
  return named.every((key) => keys.includes(key));
}

/** For what cannot be followed, such as `this.params`: the literals that go by the same name. */
function namesakes(app: AppFiles, object: NodePath, origin: Origin): NodePath[] {
  const path = inner(object);
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  if (binding?.path.isVariableDeclarator() && binding.path.get('id').isIdentifier()) {
    const init = childAt(binding.path, 'init');
    return init.node && keyOf(inner(init)) !== undefined ? namesakes(app, init, origin) : [];
  }
  const used = namesOfUse(path);
  const literals = nodesIn(app, used.at(-1) ?? '\0', 'ObjectExpression|ArrayExpression').filter((literal) => {
    const names = namesOfLiteral(literal);
    const shared = Math.min(names.length, used.length);
    return (
      shared && names.slice(-shared).join() === used.slice(-shared).join() && mayHaveMade(literal, origin)
    );
  });
  return narrowed(literals, (literal) => sourceAround(literal).file === sourceAround(path).file);
}

/** Where a class of the app's, or a constructor function, gives its instances a field. */
function instanceFields(app: AppFiles, { madeBy = '', property }: Origin): NodePath[] {
  const isMaker = (maker: NodePath | null | undefined): boolean => {
    const named = maker?.parentPath?.isVariableDeclarator() ? maker.parentPath : maker;
    // A bundler may have added to the name.
    const own = (named?.node as { id?: { name?: string } } | undefined)?.id?.name;
    return own === madeBy || own === madeBy.replace(/^_|\$?\d+$/g, '');
  };
  return nodesIn(app, property, 'ClassProperty|AssignmentExpression').flatMap((path) => {
    if (path.isClassProperty({ static: false })) {
      const isIt = nameOf(path.node.key, path.node.computed) === property && path.node.value;
      return isIt && isMaker(path.parentPath.parentPath) ? childAt(path, 'value') : [];
    }
    if (!path.isAssignmentExpression({ operator: '=' })) return [];
    const [left, within] = [path.get('left'), path.getFunctionParent()];
    const isIt = keyOf(left) === property && childAt(left, 'object').isThisExpression();
    const maker = within?.isClassMethod({ kind: 'constructor' }) ? within.parentPath.parentPath : within;
    return isIt && isMaker(maker) ? path.get('right') : [];
  });
}

/** The expressions that may have given the property its first value. */
export function defaultsOf(app: AppFiles, calls: NodePath[], origin: Located): NodePath[] {
  const { property, madeBy, frames } = origin;
  const search = new ObjectSearch((call) => frames.some((frame) => isAt(call, frame)));
  const objects = calls.flatMap((call) => childrenAt(call, 'arguments').slice(0, 1));
  const fieldsIn = (literals: NodePath[]): NodePath[] =>
    unique(literals.flatMap((literal) => search.fields(literal, property)));
  // An instance may keep what its constructor was given under other names, or behind setters.
  const followed = fieldsIn(
    objects.flatMap((object) => search.literals(object)).filter((one) => madeBy ?? mayHaveMade(one, origin)),
  );
  if (followed.length) return followed;
  return madeBy
    ? instanceFields(app, origin)
    : fieldsIn(objects.flatMap((object) => namesakes(app, object, origin)));
}
