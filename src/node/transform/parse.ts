import babelTraverse, { NodePath, Scope } from '@babel/traverse';
import type { File, Node, Program, Statement } from '@babel/types';
import { messageOf } from '../../base/errors.js';
import { FileCache } from '../file-cache.js';
import { frontMatter } from './blocks.js';
import { childAt } from './children.js';
import { componentScripts, type Script, scriptsIn } from './component-scripts.js';
import { languageOf } from './file-types.js';
import { parseScript } from './syntax.js';

export interface Source {
  file: string;
  /** All of the file. */
  text: string;
  /** The other files that have been read to tell what its imports are. */
  consulted: Set<string>;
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
  const sourceOf = (tree: File, isComponent: boolean): Source => {
    const source = {
      ...scoped(tree),
      file: id.replace(/\?.*/, ''),
      text: code,
      isComponent,
      consulted: new Set<string>(),
    };
    sources.set(tree.program, source);
    return source;
  };
  if (language === 'vue' || language === 'svelte') return [sourceOf(parseComponent(code, language), true)];
  const shared = language === 'astro' ? frontMatter(code)?.start : undefined;
  return (
    scriptsIn(code, language)
      // A page's other scripts may be anything, such as a backend's template.
      .filter(({ start, end }) => !start || /\bimport\b/.test(code.slice(start, end)))
      .map((script) => sourceOf(parsePart(code, script), script.start === shared))
  );
}

/** The modules of files on disk. `fault` is the syntax error of one that has none. */
export const parsedFiles = new FileCache((text, file): { modules: Source[]; fault?: string } => {
  try {
    return { modules: parseModules(text, file) };
  } catch (error) {
    return { modules: [], fault: messageOf(error) };
  }
});

const sources = new WeakMap<Node, Source>();

/** The module that a node is in. */
export function sourceAround(path: NodePath): Source {
  const source = sources.get(path.scope.getProgramParent().block);
  if (!source) throw new Error('This node was not made by parseModules.');
  return source;
}

/** What a component has besides its statements: its markup and styles. */
export function textOutside({ text, statements }: Source): string {
  const lastFirst = statements.map(({ node }) => node).sort((a, b) => startOf(b) - startOf(a));
  return lastFirst.reduce((rest, node) => rest.slice(0, startOf(node)) + rest.slice(endOf(node)), text);
}

/** With blanks for what comes before, positions and lines stay. */
const parsePart = (
  code: string,
  { start, end, language }: Script = { start: 0, end: 0, language: 'js' },
): File => parseScript(code.slice(0, start).replace(/[^\r\n]/g, ' ') + code.slice(start, end), language);

function scoped(tree: File): Pick<Source, 'program' | 'statements'> {
  traverse.cheap(tree, simplifyParameters);

  const program = NodePath.get({ parentPath: null, parent: tree, container: tree, key: 'program' });
  // TypeScript lets an imported type share its name with a value, and both scripts of a component may import one name.
  new Scope(program).checkBlockScopedCollisions = () => {};
  program.setContext();
  const statements = program
    .get('body')
    .flatMap((statement: NodePath) => (statement.isTSModuleBlock() ? statement.get('body') : statement));
  return { program, statements: statements as NodePath<Statement>[] };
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
  return WRAPPERS.test(path.type) ? inner(childAt(path, 'expression')) : path;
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

/** A node as it is written. */
export const codeOf = (path: NodePath): string =>
  sourceAround(path).text.slice(startOf(path.node), endOf(path.node));
