import babelTraverse, { NodePath, Scope } from '@babel/traverse';
import type { File, Node, Program, Statement } from '@babel/types';
import { frontMatter } from './blocks.js';
import { componentScripts, type Script, scriptsIn } from './component-scripts.js';
import { languageOf } from './file-types.js';
import { parseScript } from './syntax.js';

export interface Source {
  program: NodePath<Program>;
  /** The statements at the top of the file, or of a component's scripts, where those that run once come first. */
  statements: NodePath<Statement>[];
  /** A Vue or Svelte file, or Astro's front matter. Its markup can use the script's names, and is not in `program`. */
  isComponent: boolean;
}

// The package is CommonJS, so its default export may arrive wrapped.
const traverse = babelTraverse.default ?? babelTraverse;

export const startOf = (node: Node): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;

/** A file's modules: one, but for the scripts of an Astro or HTML file. Positions are those of `code`. Throws on a syntax error. */
export function parseModules(code: string, id: string): Source[] {
  const language = languageOf(code, id);
  if (language === 'vue' || language === 'svelte') return [sourceOf(parseComponent(code, language), true)];
  const shared = language === 'astro' ? frontMatter(code)?.start : undefined;
  return (
    scriptsIn(code, language)
      // A page's other scripts may be anything, such as a backend's template.
      .filter(({ start, end }) => !start || /\bimport\b/.test(code.slice(start, end)))
      .map((script) => sourceOf(parsePart(code, script), script.start === shared))
  );
}

/** With blanks for what comes before, positions and lines stay. */
const parsePart = (
  code: string,
  { start, end, language }: Script = { start: 0, end: 0, language: 'js' },
): File => parseScript(code.slice(0, start).replace(/[^\r\n]/g, ' ') + code.slice(start, end), language);

function sourceOf(tree: File, isComponent: boolean): Source {
  traverse.cheap(tree, simplifyParameters);

  const program = NodePath.get({ parentPath: null, parent: tree, container: tree, key: 'program' });
  // TypeScript lets an imported type share its name with a value, and both scripts of a component may import one name.
  new Scope(program).checkBlockScopedCollisions = () => {};
  program.setContext();
  const statements = program
    .get('body')
    .flatMap((statement: NodePath) => (statement.isTSModuleBlock() ? statement.get('body') : statement));
  return { program, statements: statements as NodePath<Statement>[], isComponent };
}

/** One tree, scoped as the frameworks compile it: all imports at the top, and the rest of the instance in a block. */
function parseComponent(code: string, language: string): File {
  const { module, instance } = componentScripts(code, language);
  const [tree, { body }] = [parsePart(code, module), parsePart(code, instance).program];
  const isImport = ({ type }: Statement): boolean => type === 'ImportDeclaration';
  // Unlike a plain block, that of a namespace may export, and keeps its `var`s.
  const block: Node = { type: 'TSModuleBlock', body: body.filter((node) => !isImport(node)) };
  (tree.program.body as Node[]).push(...body.filter(isImport), block);
  return tree;
}

/** Babel's scopes miss the name in `constructor(private a)`, and look up a parameter's decorator among the parameters. */
function simplifyParameters(node: Node): void {
  if (node.type !== 'ClassMethod' && node.type !== 'ClassPrivateMethod') return;
  node.params = node.params.map((written) => {
    if ('decorators' in written && written.decorators) {
      node.decorators = [...(node.decorators ?? []), ...written.decorators];
      written.decorators = null;
    }
    return written.type === 'TSParameterProperty' ? written.parameter : written;
  });
}

const WRAPPERS = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion)$/;

/** An expression without the TypeScript around it. */
export function inner(path: NodePath): NodePath {
  return WRAPPERS.test(path.type) ? inner(path.get('expression') as NodePath) : path;
}

/** An expression with the TypeScript around it. */
export function outer(path: NodePath): NodePath {
  return path.parentPath && WRAPPERS.test(path.parentPath.type) ? outer(path.parentPath) : path;
}

/** The name in `a.name`, `a['name']`, `{ name: … }` or `{ 'name': … }`. */
export function nameOf(key: Node, computed: boolean): string | undefined {
  if (key.type === 'StringLiteral') return key.value;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}
