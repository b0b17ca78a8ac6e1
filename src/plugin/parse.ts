import { parse, type ParserPlugin } from '@babel/parser';
import babelTraverse, { type NodePath } from '@babel/traverse';
import type { Node, Program } from '@babel/types';
import { Parser } from 'htmlparser2';
import { ANY_TWIN } from './own-files.js';

/** The files that can hold a call. */
export const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte)(\?|$)/;
/** A file without this is never parsed. */
export const MENTION = new RegExp(`["']${ANY_TWIN}["']`);

export interface Source {
  program: NodePath<Program>;
  /** A Vue or Svelte file. Its markup can use the script's names, and is not in `program`. */
  isComponent: boolean;
}

// The package is CommonJS, so its default export may arrive wrapped.
const traverse = babelTraverse.default ?? babelTraverse;

export const startOf = (node: Node): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;

/** Positions in the result are those of `code`. Throws on a syntax error. */
export function parseSource(code: string, file: string): Source {
  const isComponent = /\.(vue|svelte)$/.test(file);
  const { text, language } = isComponent
    ? scriptsOf(code)
    : { text: code, language: file.slice(file.lastIndexOf('.') + 1) };
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors'];
  if (language.includes('ts')) plugins.push('typescript');
  // In .ts, `<T>x` is a cast.
  if (!/ts$/.test(language)) plugins.push('jsx');
  let program: NodePath<Program> | undefined;
  traverse(parse(text, { sourceType: 'module', plugins, allowUndeclaredExports: true }), {
    Program(path) {
      program = path;
      path.stop();
    },
  });
  return { program: program as NodePath<Program>, isComponent };
}

/** A component with all but its scripts blanked out, so that positions and lines stay. */
function scriptsOf(code: string): { text: string; language: string } {
  const blank = (part: string): string => part.replace(/[^\r\n]/g, ' ');
  let [text, language, start] = ['', 'js', -1];
  const parser = new Parser({
    onopentag(name, { lang, type }) {
      if (name !== 'script' || (type && !/module|script/.test(type))) return;
      start = parser.endIndex + 1;
      language = lang ?? language;
    },
    onclosetag(name, isImplied) {
      if (name !== 'script' || start < 0 || isImplied) return;
      text += `${blank(code.slice(text.length, start))}${code.slice(start, parser.startIndex)};`;
      start = -1;
    },
  });
  parser.end(code);
  return { text, language };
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
