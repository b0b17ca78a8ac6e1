// The compiler of Astro 6 and earlier says only roughly where things begin, so each is looked up in the text.
import { isDomTag } from './dom-names.js';
import { type AddTag, type Attribute, type Piece, plainAttribute, type Tag } from './tag.js';

interface OlderAttribute {
  kind: string;
  name: string;
  value: string;
}

interface OlderNode {
  type: string;
  name?: string;
  value?: string;
  attributes?: OlderAttribute[];
  children?: OlderNode[];
  position?: { start: { offset: number } };
}

/** What we use of `@astrojs/compiler/sync`. */
export interface OlderAstroCompiler {
  parse(text: string, options: object): { ast: OlderNode };
}

const literally = (text: string): string =>
  text
    .trim()
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s+/g, '\\s+');

/** The first group is what stands before an expression, and the second is the expression. */
function patternOf({ kind, name, value }: OlderAttribute): string {
  const key = literally(name);
  if (kind === 'spread') return `(\\{\\s*\\.\\.\\.\\s*)(${key})\\s*\\}`;
  if (kind === 'shorthand') return `(\\{\\s*)(${key})\\s*\\}`;
  if (kind === 'expression') return `(${key}\\s*=\\s*\\{\\s*)(${literally(value)})\\s*\\}`;
  if (kind === 'template-literal') return `(${key}\\s*=\\s*)(\`\\s*${literally(value)}\\s*\`)`;
  return `${key}(?:\\s*=\\s*(?:"[^"]*"|'[^']*'|[^\\s>]+))?`;
}

export function findInOlderTree(compiler: OlderAstroCompiler, text: string, add: AddTag): void {
  let at = 0;
  /** Goes past a pattern, if it comes next after any white space. */
  function take(pattern: string): { start: number; groups: (string | undefined)[] } | undefined {
    const [all, space = '', ...groups] =
      Object.assign(new RegExp(`(\\s*)${pattern}`, 'y'), { lastIndex: at }).exec(text) ?? [];
    if (all === undefined) return undefined;
    const start = at + space.length;
    at += all.length;
    return { start, groups };
  }

  function attributeOf(found: OlderAttribute): Attribute | undefined {
    const { start, groups: [before, expression] = [] } = take(patternOf(found)) ?? {};
    if (start === undefined) return undefined;
    if (before === undefined || expression === undefined) return plainAttribute(text, { start, end: at });
    const from = start + before.length;
    const value: Piece[] = [{ kind: 'expression', start: from, end: from + expression.length }];
    return { name: found.kind === 'spread' ? '...' : found.name, start, end: at, quote: '', value };
  }

  function visitTag(node: OlderNode, name: string, parent?: Tag): (Piece | Tag)[] {
    const said = node.position?.start.offset;
    const start = said === undefined ? -1 : text.indexOf(`<${name}`, Math.max(at, said - name.length - 2));
    if (!name || said === undefined || start < 0 || start > said + 2) return within(node, parent);
    at = start + 1 + name.length;
    const attributes = (node.attributes ?? []).flatMap((attribute) => attributeOf(attribute) ?? []);
    const isSure = !!take('/?>');
    const isElement = isSure && (node.type === 'custom-element' || isDomTag(name, attributes, parent));
    const kind = node.type === 'component' ? 'component' : isElement ? 'element' : 'other';
    const tag = add({ kind, name, start, end: at, attributes, parent });
    tag.children = within(node, tag);
    take(`</${literally(name)}\\s*>`);
    return [Object.assign(tag, { end: at })];
  }

  function visit(node: OlderNode, parent?: Tag): (Piece | Tag)[] {
    if (node.name !== undefined) return visitTag(node, node.name, parent);
    if (node.type === 'text') {
      const start = node.value?.trim() ? take(literally(node.value))?.start : undefined;
      return start === undefined ? [] : [{ kind: 'text', start, end: at }];
    }
    if (node.type === 'comment') take('<!--[^]*?-->');
    if (node.type !== 'expression') return [];
    take('\\{');
    const start = at;
    within(node, parent);
    const end = at;
    take('\\}');
    return [{ kind: 'expression', start, end }];
  }

  function within({ children = [] }: OlderNode, parent?: Tag): (Piece | Tag)[] {
    return children.flatMap((child) => visit(child, parent));
  }

  within(compiler.parse(text, { position: true }).ast);
}
