import { createRequire } from 'node:module';
import { AtRule, type Container, Declaration, parse, type Parser, Root, Rule } from 'postcss';
import scss from 'postcss-scss';
import { blocksIn } from '../../transform/blocks.js';
import { isMarkup } from '../../transform/file-types.js';
import { withoutComments } from './value-words.js';

export const STYLE_FILE = /(?<!\.min)\.(p?css|postcss|s[ac]ss|less|vue|svelte|astro|html)$/i;

/** A stylesheet, or one `<style>` block. Its nodes' offsets count from `start`. */
export interface Styles {
  root: Root;
  language: string;
  start: number;
  end: number;
  /** How a build tool keeps its rules to one component, if it does. */
  scope?: 'scoped' | 'module' | undefined;
}

// It has no types.
const less = createRequire(import.meta.url)('postcss-less') as { parse: Parser<Root> };

/** Sass without braces, for which PostCSS has no parser of its own. One line is one node. */
function parseIndented(text: string): Root {
  const root = new Root();
  const open: { depth: number; node?: Container }[] = [{ depth: -1, node: root }];
  for (const { 1: indent = '', 2: line = '', index } of text.matchAll(/^([ \t]*)(\S(?:,\r?\n|.)*)/gm)) {
    while ((open.at(-1)?.depth ?? -1) >= indent.length) open.pop();
    const [, prop, between, value = ''] =
      /^([$]?[\w-]+(?=\s*:\s+\S)|(?:--|\$)[^\s:]+)(\s*:\s*)([^]*?)\s*$/.exec(line) ?? [];
    const [, name, params = ''] =
      /^@([\w-]+)\s*(.*)/.exec(line.replace(/^=/, '@mixin ').replace(/^\+(?=\w)/, '@include ')) ?? [];
    const parent = open.at(-1)?.node;
    const source = { start: { offset: index + indent.length } } as Declaration['source'];
    if (prop) {
      const [plain = ''] = value.split(/\s*!important/);
      parent?.append(
        new Declaration({ prop, value: plain, important: plain !== value, raws: { between }, source }),
      );
    } else {
      const node = name ? new AtRule({ name, params, source }) : new Rule({ selector: line.trim(), source });
      // What is indented under a comment is comment too.
      const isComment = /^\/[/*]/.test(line);
      if (!isComment) parent?.append(node);
      open.push({ depth: indent.length, node: isComment ? undefined : node });
    }
  }
  return root;
}

const PARSERS: Record<string, (text: string) => Root> = {
  scss: (text) => scss.parse(text, { map: false }) as Root,
  // Its offsets go wrong after a `//` comment with a quote in it.
  less: (text) => less.parse(withoutComments(text), { map: false }),
  sass: parseIndented,
};

/** Throws on a syntax error. */
export const parseStyles = (text: string, language: string): Root =>
  PARSERS[language]?.(text) ?? parse(text, { map: false });

/** The styles in a file. Throws on a syntax error. */
export function stylesIn(text: string, file: string): Styles[] {
  const extension = file.slice(file.lastIndexOf('.') + 1).toLowerCase();
  const blocks = isMarkup(extension)
    ? blocksIn(text, extension, 'style').map(({ attributes, ...range }) => ({
        ...range,
        language: attributes.get('lang') ?? 'css',
        scope: scopeOf(attributes, extension),
      }))
    : [
        {
          start: Number(text.startsWith('\uFEFF')),
          end: text.length,
          language: extension,
          scope: /\.modules?\.\w+$/.test(file) ? ('module' as const) : undefined,
        },
      ];
  return blocks
    .filter(({ language }) => !/^styl/.test(language))
    .map((block) => ({ ...block, root: parseStyles(text.slice(block.start, block.end), block.language) }));
}

function scopeOf(attributes: Map<string, string>, extension: string): Styles['scope'] {
  if (extension === 'vue' && attributes.has('module')) return 'module';
  const isGlobal = ['global', 'is:global', 'is:inline'].some((name) => attributes.has(name));
  const isScoped = extension === 'vue' ? attributes.has('scoped') : extension !== 'html' && !isGlobal;
  return isScoped ? 'scoped' : undefined;
}
