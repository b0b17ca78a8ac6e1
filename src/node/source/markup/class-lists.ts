// Finds the strings that an element's classes may come from.
import type { NodePath } from '@babel/traverse';
import type { Attribute, Span } from '../../markup/tag.js';
import { childAt, childrenAt } from '../../transform/children.js';
import { inner } from '../../transform/parse.js';
import { branchesOf, definitionOf, type Expression, spanOf } from './expressions.js';
import type { MarkupFile } from './markup-file.js';
import type { MarkupFiles, Use } from './markup-files.js';
import { propOf, takesAllProps } from './props.js';

export interface Word extends Span {
  name: string;
}

/** Classes that are written together, and so come and go together. */
export interface ClassList extends Span {
  file: MarkupFile;
  use: Use;
  words: Word[];
  /** A bare one has no quotes yet. `directive` is the name in Svelte's `class:name`. */
  form: 'quoted' | 'bare-attribute' | 'bare-key' | 'directive';
  /** The quotes that it stands within. */
  quotes: string;
  /** What has to follow it once it is changed, as `{ flex }` needs `: flex`. */
  tail: string;
  isConditional: boolean;
  /** It stands in the tag, and not in a constant that other tags may use. */
  isInTag: boolean;
}

export interface Classes {
  lists: ClassList[];
  /** The props that some may come from. `class` stands for `className` too. */
  props: Set<string>;
  /** They go through tailwind-merge, so that a later class removes an earlier one. */
  isMerged: boolean;
}

/** `class` is a reserved word, so code has other names for it. */
const asProp = (name: string): string =>
  /^_?(class(Name|Names|es|List|:.+)?|klass|clazz)$/i.test(name) ? 'class' : name;

export const isClassAttribute = ({ name }: Attribute): boolean => asProp(propOf(name)) === 'class';

/** The whole words of a span. At an edge that touches code, as in `p-${size}`, a word is only a part. */
function wordsIn(file: MarkupFile, span: Span, [isStartOpen, isEndOpen]: boolean[]): Word[] {
  return [...file.slice(span).matchAll(/(?:\\[^nrt]|[^\s\\])+|\\./g)]
    .map(({ 0: name, index }) => ({ name, start: span.start + index, end: span.start + index + name.length }))
    .filter(({ name }) => !/^\\[nrt]$/.test(name))
    .filter(({ start, end }) => !(isStartOpen && start === span.start) && !(isEndOpen && end === span.end));
}

/** Whether an expression gives nothing, or else text with a space at this edge. */
function isSpaced(path: NodePath | undefined, edge: RegExp): boolean {
  return !!path && branchesOf(path).every((one) => one.isStringLiteral() && edge.test(one.node.value));
}
const [SPACE_FIRST, SPACE_LAST] = [/^(\s|$)/, /(^|\s)$/];

type Way = Pick<ClassList, 'quotes' | 'isConditional' | 'isInTag'>;

/** @param given The attributes to read, by their names as props. */
export function classesOf(files: MarkupFiles, use: Use, given: Set<string>): Classes {
  const { file, tag } = use;
  const found: Classes = {
    lists: [],
    props: new Set(takesAllProps(use) ? given : []),
    isMerged: false,
  };
  const visited = new Set<unknown>();

  const add = (from: MarkupFile, span: Span, way: Way & Partial<ClassList>, edges: boolean[] = []): void => {
    const { start, end } = span;
    found.lists.push({
      file: from,
      use,
      start,
      end,
      words: wordsIn(from, span, edges),
      form: 'quoted',
      tail: '',
      ...way,
    });
  };

  function visit({ file: from, path: outer }: Expression, way: Way, edges: boolean[] = []): void {
    const path = inner(outer);
    if (visited.has(path.node)) return;
    visited.add(path.node);
    const each = (paths: NodePath[], more: Partial<Way> = {}): void => {
      for (const one of paths) if (one.node) visit({ file: from, path: one }, { ...way, ...more });
    };
    const { start, end } = spanOf(path);
    const branches = branchesOf(path);
    if (branches[0] !== path) {
      for (const one of branches) visit({ file: from, path: one }, { ...way, isConditional: true }, edges);
    } else if (path.isStringLiteral()) {
      add(from, { start: start + 1, end: end - 1 }, { ...way, quotes: way.quotes + from.text[start] }, edges);
    } else if (path.isTemplateLiteral()) {
      const parts = path.get('expressions');
      path.get('quasis').forEach((text, at) => {
        const open = [
          at > 0 && !isSpaced(parts[at - 1], SPACE_LAST),
          at < parts.length && !isSpaced(parts[at], SPACE_FIRST),
        ];
        add(from, spanOf(text), { ...way, quotes: `${way.quotes}\`` }, open);
      });
      each(parts);
    } else if (path.isBinaryExpression({ operator: '+' })) {
      each([path.get('left'), path.get('right')] as NodePath[]);
    } else if (path.isArrayExpression()) {
      each(childrenAt(path, 'elements'));
    } else if (path.isSpreadElement()) {
      each([path.get('argument')]);
    } else if (path.isTaggedTemplateExpression()) {
      each([path.get('quasi')]);
    } else if (path.isObjectExpression()) {
      for (const property of path.get('properties')) visitProperty({ file: from, path: property }, way);
    } else if (path.isCallExpression()) {
      const callee = path.get('callee');
      found.isMerged ||= /^(cn|twMerge|tv)$/.test(from.slice(spanOf(callee)));
      if (callee.isMemberExpression()) each([callee.get('object')]);
      else follow({ file: from, path: callee }, way);
      each(path.get('arguments'));
    } else if (path.isFunction()) {
      const results: NodePath[] = path.get('body').isExpression() ? [path.get('body')] : [];
      path.traverse({ ReturnStatement: (one) => void results.push(childAt(one, 'argument')) });
      each(results, { isConditional: way.isConditional || results.length > 1 });
    } else if (!path.isLiteral() && !follow({ file: from, path }, way)) {
      found.props.add(asProp(/[\w$]*$/.exec(from.slice({ start, end }))?.[0] ?? ''));
      if (path.isMemberExpression()) each([path.get('object')], { isConditional: true });
    }
  }

  function follow(expression: Expression, way: Way): boolean {
    const definition = definitionOf(files, expression);
    if (definition) visit(definition, { ...way, quotes: '', isInTag: false });
    return !!definition;
  }

  /** In `{ 'p-4': isWide }` the key is the class, and in `{ wide: 'p-4' }` the value is. */
  function visitProperty({ file: from, path }: Expression, way: Way): void {
    if (!path.isObjectProperty()) return visit({ file: from, path }, way);
    const [key, value] = [path.get('key'), inner(path.get('value'))];
    const name = from.slice(spanOf(key));
    if (name === 'defaultVariants') return;
    const holdsClasses = /^(String|Template)Literal|^(Object|Array)Expression/.test(value.type);
    const under = { ...way, isConditional: way.isConditional || name !== 'base' };
    if (holdsClasses || /^class(Name)?$/.test(name)) visit({ file: from, path: value }, under);
    else if (path.node.computed || key.isStringLiteral()) visit({ file: from, path: key }, under);
    else add(from, spanOf(key), { ...under, form: 'bare-key', tail: path.node.shorthand ? `: ${name}` : '' });
  }

  for (const attribute of tag.attributes.filter(({ name }) => given.has(asProp(propOf(name))))) {
    const { name, start, quote, value } = attribute;
    const way = { quotes: quote, isConditional: false, isInTag: true };
    if (file.language === 'svelte' && name.startsWith('class:')) {
      const span = { start: start + 'class:'.length, end: start + name.length };
      const tail = span.end === attribute.end ? `={${file.slice(span)}}` : '';
      add(file, span, { ...way, quotes: `"'`, form: 'directive', isConditional: true, tail });
      continue;
    }
    const paths = value.map((piece) => (piece.kind === 'expression' ? file.expressionAt(piece) : undefined));
    value.forEach((piece, at) => {
      const path = paths[at];
      if (path) return visit({ file, path }, way);
      if (piece.kind === 'expression') return;
      const open = [
        at > 0 && !isSpaced(paths[at - 1], SPACE_LAST),
        at < value.length - 1 && !isSpaced(paths[at + 1], SPACE_FIRST),
      ];
      add(file, piece, { ...way, quotes: quote || '"', form: quote ? 'quoted' : 'bare-attribute' }, open);
    });
  }
  return found;
}
