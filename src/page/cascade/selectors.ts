// Works on the text alone, so that the dev server can read a stylesheet as the page does.

/** An escape or a string, whose characters mean nothing, or else one piece that does. */
const TOKEN = /\\[^]|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|::|:scope(?![\w-])|[(),&]/gi;

/** The selectors of a list. */
export function splitList(list: string): string[] {
  const selectors: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of list.matchAll(TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (token === ',' && !depth) {
      selectors.push(list.slice(start, index).trim());
      start = index + 1;
    }
  }
  return [...selectors, list.slice(start).trim()];
}

type Token = '&' | ':scope' | '::';

/** Puts `text` in place of each such token. */
export function substitute(selector: string, token: Token, text: string): string {
  return selector.replace(TOKEN, (found) => (found.toLowerCase() === token ? text : found));
}

const has = (selector: string, token: Token): boolean => substitute(selector, token, '') !== selector;

/** `a > ::part(b):hover` as `a > *`, `part`, `b` and `:hover`. Nothing, if there is no pseudo-element. */
export function splitPseudoElement(
  selector: string,
): { origin: string; name: string; argument: string; rest: string } | undefined {
  const start = [...selector.matchAll(TOKEN)].find(([token]) => token === '::')?.index;
  if (start === undefined) return undefined;
  const origin = selector.slice(0, start).replace(/(^|\s)$/, '$1*');
  const [head = '', name = '', bracket] = /^::([\w-]*)(\()?/.exec(selector.slice(start)) ?? [];
  const from = start + head.length;
  if (!bracket) return { origin, name, argument: '', rest: selector.slice(from) };
  const argument = argumentAt(selector, from);
  return { origin, name, argument, rest: selector.slice(from + argument.length + 1) };
}

/** The text from `start`, just after an opening bracket, up to the bracket that closes it. */
export function argumentAt(selector: string, start: number): string {
  const text = selector.slice(start);
  let depth = 1;
  for (const { 0: token, index } of text.matchAll(TOKEN))
    if (!(depth += Number(token === '(') - Number(token === ')'))) return text.slice(0, index);
  return text;
}

/** Stands for the parent of the rules that lie directly in `@scope`. */
export const SCOPE_ROOT = ':where(:scope)';

/** A nested rule's selectors, written so that they match the same, with the same specificity, on their own. */
export function unnest(list: string, parent: string | undefined): string {
  if (parent === undefined && !/&|:scope/i.test(list)) return list;
  if (parent === undefined) return substitute(substitute(list, '&', ':where(:root)'), ':scope', ':root');
  const isInScope = parent === SCOPE_ROOT;
  // `&` does not stand for pseudo-elements.
  const elements =
    splitList(parent)
      .filter((selector) => !has(selector, '::'))
      .join(', ') || ':not(*)';
  const isCompound = /^[\w.#:-]+(\[[\w="'-]+\])*$/.test(elements);
  return splitList(list)
    .map((selector) => {
      const isAnchored = has(selector, '&') || (isInScope && has(selector, ':scope'));
      const whole = isAnchored && !/^[>+~]/.test(selector) ? selector : `& ${selector}`;
      // `:root.dark` reads better than `:is(:root).dark`.
      const plain = isCompound ? whole.replace(/^&(?![\w*-])/, () => elements) : whole;
      return substitute(plain, '&', `:is(${elements})`);
    })
    .join(', ');
}
