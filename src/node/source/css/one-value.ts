import valueParser, { type Node } from 'postcss-value-parser';
import { isPreprocessed, QUOTED, withoutComments } from './value-words.js';

const MATH =
  /^(calc|clamp|min|max|round|mod|rem|abs|sign|pow|sqrt|hypot|log|exp|a?(sin|cos|tan)|atan2|calc-size)$/i;
/** Sass and Less leave these to the browser. Any other function may be theirs, or the app's. */
const NATIVE = new RegExp(
  `^(${[
    'var|env|attr|url|src|format|local|counters?|symbols|anchor(-size)?|scroll|view|paint|element',
    'rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|(-webkit-)?(image-set|cross-fade)',
    '(-webkit-|repeating-)?(linear|radial|conic)-gradient|cubic-bezier|steps|linear|repeat|minmax|fit-content',
    '(translate|scale|rotate|skew|matrix)(x|y|z|3d)?|perspective|circle|ellipse|inset|polygon|path|rect|xywh|ray|shape',
    'blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia',
  ].join('|')})$`,
  'i',
);
/** Those of Tailwind and Vue. */
const BUILT = /^(--(spacing|alpha|theme)|theme|v-bind)$/i;
/** A number, a name, a hex color, or names of grid lines. Sass and Less may read an operator into any other word. */
const PLAIN_WORD =
  /^(?!(and|or|not|null)$)([+-]?(\d*\.)?\d+(e[+-]?\d+)?([a-z]+|%)?|\[?-{0,2}[\p{L}_][\p{L}\d_-]*\]?|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}))$/iu;

/** Whether a build tool works out a value, or some part of it. */
export function isWorkedOut(value: string, language: string): boolean {
  const text = withoutComments(value, language);
  if (/[#@$]\{/.test(text) || /[$@]/.test(text.replace(QUOTED, ''))) return true;
  const hasFormulas = isPreprocessed(language);
  const isFormula = (node: Node, inMath: boolean): boolean => {
    if (node.type === 'word') return hasFormulas && !inMath && !PLAIN_WORD.test(node.value);
    if (node.type !== 'function' || /^url$/i.test(node.value)) return false;
    const isMath = MATH.test(node.value) || (inMath && !node.value);
    if (BUILT.test(node.value) || (hasFormulas && !isMath && !NATIVE.test(node.value))) return true;
    return node.nodes.some((inner) => isFormula(inner, inMath || isMath));
  };
  return valueParser(text).nodes.some((node) => isFormula(node, false));
}

/** Whether words and dividers take turns as they should. A browser drops what does not, but Sass and Less stop at it. */
function isWellSpaced(nodes: Node[], inMath = false): boolean {
  const signOf = ({ type, value }: Node): string =>
    type === 'space' ? ' ' : type === 'div' || (inMath && /^[*/+-]$/.test(value)) ? ',' : 'w';
  const isSound = (node: Node): boolean => {
    if (node.type !== 'function')
      return !inMath || node.type !== 'word' || signOf(node) === ',' || PLAIN_WORD.test(node.value);
    return /^(url|var)$/i.test(node.value) || isWellSpaced(node.nodes, inMath || MATH.test(node.value));
  };
  return /^w(( ?, ?| )w)*$/.test(nodes.map(signOf).join('')) && nodes.every(isSound);
}

function isBalanced(text: string): boolean {
  const open: string[] = [];
  for (const [sign] of text.matchAll(/[()[\]]/g)) {
    if (sign === '(' || sign === '[') open.push(sign === '(' ? ')' : ']');
    else if (open.pop() !== sign) return false;
  }
  return !open.length;
}

/**
 * Whether text, written as a declaration's value, is that value and nothing else.
 * @param language `css`, `scss`, `sass`, `less`, or `template` for a script's tagged template.
 */
export function isOneValue(text: string, language: string): boolean {
  // Some tool on the way reads each of these even within quotes.
  if (
    !text.trim() ||
    /[{}`\p{Cc}\p{Cs}\u2028\u2029]|<[/!]|<(script|style)|\/\*|\*\/|v-bind\s*\(/iu.test(text)
  )
    return false;
  if (language === 'template' && text.includes('\\')) return false;
  if (/\burl\([^"')]*[\\$@]/i.test(text) || /\burl\(\s*[^\s"')]+\s+[^\s)]/i.test(text)) return false;
  const bare = text.replace(QUOTED, (quoted) => (quoted.startsWith('\\') ? quoted : 'x'));
  if (/[;:!"'\\<>]|\/\/|^\s*[,/]|[,/]\s*$/.test(bare)) return false;
  if (isPreprocessed(language) && !isWellSpaced(valueParser(text.trim()).nodes)) return false;
  return isBalanced(bare) && !isWorkedOut(text, language);
}
