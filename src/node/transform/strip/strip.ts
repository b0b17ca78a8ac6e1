import type { NodePath } from '@babel/traverse';
import type MagicString from 'magic-string';
import { type ApiCall, apiCalls } from '../api-calls.js';
import { apiName } from '../origins.js';
import { endOf, inner, nameOf, outer, parseModules, type Source, startOf } from '../parse.js';
import { mayCallApi } from '../reach.js';
import { staticPath } from '../static-value.js';
import { removeDeadCode } from './dead-code.js';
import { Editor, inSequence } from './editor.js';
import { stripOwnTemplate } from './own-templates.js';
import { type Plan, planFor } from './plan.js';

/** What became of one call. */
export interface Outcome {
  line: number;
  /** The tweak's path, or the function's name. */
  what: string;
  result: 'inlined' | 'removed' | 'constant' | 'stayed';
  why?: string;
}

/**
 * Rewrites a file for production, so that it does what it would with the inert runtime and no longer needs it.
 * It needs no bundler, and takes any file: one that cannot reach our API is not parsed. Throws on a syntax error.
 * @param id The file's absolute path, with or without a bundler's query. Its imports are resolved from there.
 * @param constantModule Where the generated code imports core/constant.ts from.
 * @returns `dependencies` are the barrel files and the like that the result rests on, for a bundler's cache.
 */
export function strip(
  code: string,
  id: string,
  constantModule: string,
): { text: MagicString; outcomes: Outcome[]; dependencies: string[] } {
  const editor = new Editor(code);
  const modules = mayCallApi(code, id.replace(/\?.*/, '')) ? parseModules(code, id) : [];
  const outcomes = modules.flatMap((source) => stripModule(source, editor, constantModule));
  return {
    text: editor.text,
    outcomes: outcomes.sort((a, b) => a.line - b.line),
    dependencies: modules.flatMap(({ consulted }) => [...consulted]),
  };
}

function stripModule(source: Source, editor: Editor, constantModule: string): Outcome[] {
  const before = editor.text.toString();
  const { program, statements, isComponent } = source;
  const makers = new Map<string, string>();
  const localName = (maker: string): string => {
    if (!makers.has(maker)) makers.set(maker, program.scope.generateUid(`tl_${maker}`));
    return makers.get(maker) ?? '';
  };

  const isPatched = patchesApi(source);
  const outcomes: Outcome[] = [];
  // Outer calls first: what lies in an argument that goes needs no rewriting.
  for (const call of apiCalls(source).reverse()) {
    const outcome = { line: call.line, what: staticPath(call.args[0]) ?? call.name };
    if (!isPatched && !editor.isGone(call.call.node) && stripOwnTemplate(call, editor)) {
      outcomes.push({ ...outcome, result: 'constant' });
      continue;
    }
    const plan = isPatched ? 'the file assigns to the API' : planFor(call);
    if (!plan) continue;
    if (editor.isGone(call.call.node)) outcomes.push({ ...outcome, result: 'removed' });
    else if (typeof plan === 'string') outcomes.push({ ...outcome, result: 'stayed', why: plan });
    else outcomes.push({ ...outcome, ...rewrite(call, plan, { editor, isComponent, localName }) });
  }

  if (editor.text.toString() !== before) {
    removeDeadCode(source, editor);
    const names = [...makers].map(([maker, local]) => `${maker} as ${local}`).join(', ');
    const first = statements[0]?.node;
    if (names && first)
      editor.text.appendLeft(startOf(first), `import { ${names} } from ${JSON.stringify(constantModule)};`);
    // With its last import gone, a bundler could take the file for a script, which is not strict.
    else if (!isComponent) editor.text.appendRight(endOf(program.node), '\nexport {};');
  }
  return outcomes;
}

interface Context {
  editor: Editor;
  isComponent: boolean;
  localName(maker: string): string;
}

function rewrite(
  { call, args }: ApiCall,
  plan: Plan,
  { editor, isComponent, localName }: Context,
): Pick<Outcome, 'result' | 'why'> {
  const whole = outer(call);
  const before = inSequence(plan.effects);
  const read = fieldRead(whole);
  const field = read && plan.fields[read.name];
  if (read && field && Object.hasOwn(plan.fields, read.name)) {
    editor.replaceExpression(read.path, [...before, ...field]);
    return { result: 'inlined' };
  }

  if (whole.parentPath?.isExpressionStatement() && (plan.isPure || plan.fields.value)) {
    if (plan.isPure && !plan.effects.length) editor.removeStatement(whole.parentPath);
    else editor.replaceExpression(call, [...before, ...(plan.isPure ? ['0'] : (plan.fields.value ?? []))]);
    return { result: 'removed' };
  }

  const reads = isComponent ? undefined : valueReads(whole);
  if (reads && plan.fields.value) {
    editor.replaceExpression(whole, [...before, ...plan.fields.value]);
    for (const { path, name } of reads) if (!editor.isGone(path.node)) editor.replace(path.node, [name]);
    return { result: 'inlined' };
  }

  if (plan.handle) {
    const [maker, ...pieces] = plan.handle;
    const note = plan.isPure ? '/* @__PURE__ */ ' : '';
    editor.replaceExpression(call, [...before, `${note}${localName(maker)}(`, ...pieces, ')']);
    return { result: 'constant' };
  }
  if (plan.fields.value) return { result: 'stayed', why: 'its unit is not a literal' };

  // The overlay is kept, so the inert one has to stay. Its options need not.
  const [options] = args;
  if (options && !plan.effects.length) editor.replace(options.node, ['{}']);
  return { result: 'stayed', why: 'the overlay that it returns is used' };
}

/** The `.name` that is read from an expression, unless it is written to or called. */
function fieldRead(object: NodePath): { path: NodePath; name: string } | undefined {
  const path = object.parentPath;
  const name =
    path?.isMemberExpression() && object.key === 'object' && nameOf(path.node.property, path.node.computed);
  return path && name && !isWritten(outer(path)) && !['callee', 'tag'].includes(String(outer(path).key))
    ? { path, name }
    : undefined;
}

function isWritten({ parentPath, key }: NodePath): boolean {
  return (
    !!parentPath &&
    ((key === 'left' && /^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(parentPath.type)) ||
      /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parentPath.type) ||
      parentPath.isUnaryExpression({ operator: 'delete' }) ||
      (key === 'value' && !!parentPath.parentPath?.isObjectPattern()))
  );
}

/** For `const gap = <handle>` whose every use is `gap.value`: those uses. Then `gap` can be the value itself. */
function valueReads(handle: NodePath): { path: NodePath; name: string }[] | undefined {
  const declarator = handle.parentPath;
  const id = declarator?.isVariableDeclarator() && handle.key === 'init' ? declarator.node.id : undefined;
  const binding = id?.type === 'Identifier' ? handle.scope.getBinding(id.name) : undefined;
  if (binding?.kind !== 'const' || handle.scope.getProgramParent().hasGlobal('eval')) return undefined;
  const reads = binding.referencePaths.map((use) => fieldRead(use));
  const { name } = binding.identifier;
  return reads.every((read) => read?.name === 'value')
    ? reads.flatMap((read) => (read ? { path: read.path, name } : []))
    : undefined;
}

/** Whether something like `tweak.int = …` makes the calls another's. */
function patchesApi({ program }: Source): boolean {
  let found = false;
  program.traverse({
    MemberExpression: (path) =>
      void (found ||= isWritten(outer(path)) && apiName(inner(path.get('object'))) !== undefined),
  });
  return found;
}
