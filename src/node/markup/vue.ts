import { isDomTag } from './dom-names.js';
import { type Attribute, type Piece, plainAttribute, type Span, type Tag, type TagFinder } from './tag.js';

interface Located {
  type: number;
  loc: { start: { offset: number }; end: { offset: number } };
}
interface VueNode extends Located {
  tag?: string;
  tagType?: number;
  props?: Located[];
  children?: VueNode[];
  content?: Located;
}

/** What we use of `vue/compiler-sfc`. */
export interface VueCompiler {
  parse(
    text: string,
    options: object,
  ): { descriptor: { template: { ast?: VueNode; lang?: string } | null }; errors: Error[] };
}

const [TEXT, INTERPOLATION, DIRECTIVE] = [2, 5, 7];
const [ELEMENT_TAG, COMPONENT_TAG] = [0, 1];

const spanOf = ({ loc }: Located): Span => ({ start: loc.start.offset, end: loc.end.offset });

function attributeOf(text: string, prop: Located): Attribute {
  const attribute = plainAttribute(text, spanOf(prop), prop.type === DIRECTIVE ? 'expression' : 'text');
  return attribute.name === 'v-bind' ? { ...attribute, name: '...' } : attribute;
}

export function vueFinder(compiler: VueCompiler): TagFinder {
  return (text, add) => {
    // Without the prefixes, no expression is parsed.
    const options = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } };
    const { descriptor, errors } = compiler.parse(text, options);
    if (errors[0]) throw errors[0];
    const { ast, lang = 'html' } = descriptor.template ?? {};

    const visit = (nodes: VueNode[] = [], parent?: Tag): (Piece | Tag)[] =>
      nodes.flatMap((node) => {
        const { type, tag: name, tagType, props = [], content } = node;
        if (type === TEXT) return { kind: 'text', ...spanOf(node) };
        if (type === INTERPOLATION && content) return { kind: 'expression', ...spanOf(content) };
        if (!name) return [];
        const attributes = props.map((prop) => attributeOf(text, prop));
        const isElement = tagType === ELEMENT_TAG && isDomTag(name, attributes, parent);
        const kind = tagType === COMPONENT_TAG ? 'component' : isElement ? 'element' : 'other';
        const tag = add({ kind, name, ...spanOf(node), attributes, parent });
        tag.children = visit(node.children, tag);
        return tag;
      });
    if (lang === 'html') visit(ast?.children);
  };
}
