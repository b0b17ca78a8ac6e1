import { blocksIn } from '../transform/blocks.js';
import { UNDRAWN } from './dom-names.js';
import { nodesIn, type SyntaxNode } from './syntax-nodes.js';
import { type Attribute, type Piece, plainAttribute, type Tag, type TagFinder } from './tag.js';

/** What we use of `svelte/compiler`. Svelte 4 knows only the older tree, which has `html`. */
export interface SvelteCompiler {
  parse(text: string, options: object): { fragment?: SyntaxNode; html?: SyntaxNode };
}

const ELEMENT = /^(RegularElement|SvelteElement|Element)$/;
const COMPONENT = /^(Component|SvelteComponent|SvelteSelf|InlineComponent)$/;
const BRANCHES = 'nodes children fragment consequent alternate else body fallback pending then catch'.split(
  ' ',
);

/** Scripts and styles may be in a language that only a preprocessor reads. */
function markupOnly(text: string): string {
  return [...blocksIn(text, 'svelte', 'script'), ...blocksIn(text, 'svelte', 'style')].reduce(
    (rest, { start, end }) => rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end),
    // The compiler would drop the byte order mark, and count from after it.
    text.replace(/^\uFEFF/, ' '),
  );
}

function pieceOf(node: SyntaxNode): Piece {
  const { start, end } = nodesIn(node.expression ?? node.test)[0] ?? node;
  return { kind: node.type === 'Text' ? 'text' : 'expression', start, end };
}

function attributeOf(text: string, node: SyntaxNode): Attribute {
  const plain = plainAttribute(text, node);
  const value = node.expression ? [pieceOf(node)] : nodesIn(node.value).map(pieceOf);
  if (text[node.start] !== '{') return { ...plain, value: value.length ? value : plain.value };
  const name = node.type.startsWith('Spread') ? '...' : typeof node.name === 'string' ? node.name : '@attach';
  return { ...plain, name, quote: '', value };
}

export function svelteFinder(compiler: SvelteCompiler): TagFinder {
  return (text, add) => {
    const within = (node: SyntaxNode, parent?: Tag): (Piece | Tag)[] =>
      BRANCHES.flatMap((branch) => nodesIn(node[branch])).flatMap((child) => visit(child, parent));

    function visit(node: SyntaxNode, parent?: Tag): (Piece | Tag)[] {
      const { type, name, start, end } = node;
      if (type === 'Comment') return [];
      if (type === 'Text' || type.endsWith('Tag')) return [pieceOf(node)];
      if (typeof name !== 'string' || !node.attributes)
        return [...((node.expression ?? node.test) ? [pieceOf(node)] : []), ...within(node, parent)];
      const attributes = nodesIn(node.attributes).map((attribute) => attributeOf(text, attribute));
      const isElement = ELEMENT.test(type) && !UNDRAWN.has(name);
      const kind = COMPONENT.test(type) ? 'component' : isElement ? 'element' : 'other';
      const tag = add({ kind, name, start, end, attributes, parent });
      tag.children = within(node, tag);
      return [tag];
    }

    const { fragment, html } = compiler.parse(markupOnly(text), { modern: true });
    for (const root of nodesIn(fragment ?? html)) within(root);
  };
}
