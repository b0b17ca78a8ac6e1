import { createRequire } from 'node:module';
import { AtRule, type Container, Declaration, parse, type Parser, Root, Rule } from 'postcss';
import scss from 'postcss-scss';
import { blocksIn } from '../../transform/blocks.js';
import { isMarkup } from '../../transform/file-types.js';

export const STYLE_FILE = /(?<!\.min)\.(p?css|postcss|s[ac]ss|less|vue|svelte|astro|html)$/;

/** A stylesheet, or one `<style>` block. Its nodes' offsets count from `start`. */
export interface Styles {
  root: Root;
  language: string;
  start: number;
}

// It has no types.
const less = createRequire(import.meta.url)('postcss-less') as { parse: Parser<Root> };

/** Sass without braces, for which PostCSS has no parser of its own. One line is one node. */
function parseIndented(text: string): Root {
  const root = new Root();
  const open: { depth: number; node?: Container }[] = [{ depth: -1, node: root }];
  for (const { 1: indent = '', 2: line = '', index } of text.matchAll(/^([ \t]*)(\S(?:,\r?\n|.)*)/gm)) {
    while ((open.at(-1)?.depth ?? -1) >= indent.length) open.pop();
    const [, prop, between, value = ''] = /^(--[^\s:]+)(\s*:\s*)(.*?)\s*$/.exec(line) ?? [];
    const [, name, params = ''] =
      /^@([\w-]+)\s*(.*)/.exec(line.replace(/^=/, '@mixin ').replace(/^\+(?=\w)/, '@include ')) ?? [];
    const parent = open.at(-1)?.node;
    if (prop) {
      const source = { start: { offset: index + indent.length } } as Declaration['source'];
      const [plain = ''] = value.split(/\s*!important/);
      parent?.append(
        new Declaration({ prop, value: plain, important: plain !== value, raws: { between }, source }),
      );
    } else {
      const node = name ? new AtRule({ name, params }) : new Rule({ selector: line.trim() });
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
  less: (text) => less.parse(text, { map: false }),
  sass: parseIndented,
};

/** Throws on a syntax error. */
export const parseStyles = (text: string, language: string): Root =>
  PARSERS[language]?.(text) ?? parse(text, { map: false });

/** The styles in a file. Throws on a syntax error. */
export function stylesIn(text: string, file: string): Styles[] {
  const extension = file.slice(file.lastIndexOf('.') + 1);
  const blocks = isMarkup(extension)
    ? blocksIn(text, extension, 'style').map(({ attributes, ...range }) => ({
        ...range,
        language: attributes.get('lang') ?? 'css',
      }))
    : [{ start: Number(text.startsWith('\uFEFF')), end: text.length, language: extension }];
  return blocks.map(({ start, end, language }) => ({
    root: parseStyles(text.slice(start, end), language),
    language,
    start,
  }));
}
