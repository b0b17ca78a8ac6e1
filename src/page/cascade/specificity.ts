import { argumentAt, splitList } from './selectors.js';

type Specificity = [ids: number, classes: number, types: number];

const ESCAPE_OR_STRING = /\\[\da-f]{1,6}\s?|\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/gi;
/** A name, the sign before it, and the `(` of a function or the `|` of a namespace after it. */
const SIMPLE = /(::|[:.#])?([\w\P{ASCII}-]+)([(|])?/u;
const ONE_COLON_ELEMENT = /^:(before|after|first-line|first-letter)$/;
const WEIGHTLESS = /^:(is|not|has|where)$/;
const ADDS_ITS_ARGUMENT = /^:(is|not|has|host|host-context|:slotted)$/;

/** Compares from the left. Above zero if `a` is the greater. */
export function compareRanks(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : (a[at] ?? 0) > (b[at] ?? 0) ? 1 : -1;
}

/** The specificity of one valid selector that is not nested. */
export function specificityOf(selector: string): Specificity {
  // An attribute weighs what a class does.
  let rest = selector.replace(ESCAPE_OR_STRING, '_').replace(/\[[^\]]*\]/g, '._');
  let [ids, classes, types] = [0, 0, 0];
  for (let found; (found = SIMPLE.exec(rest));) {
    const { 0: text, 1: sign = '', 2: word = '', 3: after, index } = found;
    const name = sign + word.toLowerCase();
    const argument = after === '(' ? argumentAt(rest, index + text.length) : '';
    rest = rest.slice(index + text.length + argument.length);

    if (sign === '#') ids++;
    else if (sign === '::' || ONE_COLON_ELEMENT.test(name) || (!sign && after !== '|')) types++;
    else if (sign && !WEIGHTLESS.test(name)) classes++;

    const list = ADDS_ITS_ARGUMENT.test(name)
      ? argument
      : /^:nth-/.test(name) && /\bof\b([^]*)/i.exec(argument)?.[1];
    const [a = 0, b = 0, c = 0] =
      (list && splitList(list).map(specificityOf).sort(compareRanks).at(-1)) || [];
    [ids, classes, types] = [ids + a, classes + b, types + c];
  }
  return [ids, classes, types];
}
