// The styles that a file holds, and where their statements begin and end.
import type { Node } from 'postcss';
import { messageOf } from '../../../base/errors.js';
import { FileCache } from '../../file-cache.js';
import { templatesIn } from './css-templates.js';
import { STYLE_FILE, type Styles, stylesIn } from './parse-styles.js';
import { QUOTED, withoutComments } from './value-words.js';

/** A stylesheet, a `<style>` element or a `css` template. `text` is all of its file. */
export interface Block extends Styles {
  file: string;
  text: string;
}

export interface Spot {
  block: Block;
  node: Node;
}

/** Throws on a syntax error. */
export function blocksOf(text: string, file: string): Block[] {
  const isSheet = STYLE_FILE.test(file) || /\.css$/i.test(file);
  return (isSheet ? stylesIn(text, file) : templatesIn(text, file)).map((styles) => ({
    ...styles,
    file,
    text,
  }));
}

export const fileBlocks = new FileCache((text, file): { text: string; blocks: Block[]; fault?: string } => {
  try {
    return { text, blocks: blocksOf(text, file) };
  } catch (error) {
    return { text, blocks: [], fault: messageOf(error).replace('<css input>:', 'at ') };
  }
});

export const offsetOf = ({ block, node }: Spot): number => block.start + (node.source?.start?.offset ?? 0);

const masked = new WeakMap<Block, string>();

/** A block's file, with spaces for the block's comments and for all that is not in it. */
export function codeOf(block: Block): string {
  const { text, start, end, language } = block;
  const code = masked.get(block) ?? ' '.repeat(start) + withoutComments(text.slice(start, end), language);
  masked.set(block, code);
  return code;
}

const SIGN = new RegExp(`${QUOTED.source}|[#@$]\\{|,\\s*\\n|[()[\\]{};\\n]`, 'gi');

/** Where a statement's own text ends, before any white space, and where the `;`, `{` or `}` after it is. */
export function endOf(spot: Spot): { end: number; stop: number } {
  const [code, from] = [codeOf(spot.block), offsetOf(spot)];
  const stops =
    spot.block.language === 'sass' ? ['\n'] : [';', '}', ...(spot.node.type === 'decl' ? [] : '{')];
  const signs = new RegExp(SIGN);
  signs.lastIndex = from;
  let [depth, sign] = [0, signs.exec(code)];
  for (; sign && (depth || !stops.includes(sign[0])); sign = signs.exec(code))
    depth += Number(/^([([]|[#@$]?\{)$/.test(sign[0])) - Number(/^[)\]}]$/.test(sign[0]));
  const stop = sign?.index ?? code.length;
  return { end: from + code.slice(from, stop).trimEnd().length, stop };
}

/** The value of a declaration or a variable, without the flags and comments around it. */
export function valueAt(spot: Spot): { start: number; end: number; value: string } {
  const from = offsetOf(spot);
  const statement = codeOf(spot.block).slice(from, endOf(spot).end);
  const start = from + (/^[^:]*:\s*/.exec(statement)?.[0].length ?? 0);
  const end = Math.max(start, from + statement.replace(/(\s*!\s*(important|default|global))+$/i, '').length);
  return { start, end, value: spot.block.text.slice(start, end) };
}
