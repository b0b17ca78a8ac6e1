// A quick way past the rules that cannot select an element, since asking the browser about each takes too long.
import type { Block } from './blocks.js';
import { splitList } from './selectors.js';

const PLAIN = /^[\w\s.#>+~-]+$/;
const QUICK = /^(?:[^\\(|]* )?([.#]?[\w-]+)(?::[a-z-]+)?$/;
const INNERMOST = /\([^()]*\)|\[[^[\]]*\]/g;
/** The key of the blocks that may select any element. */
const ANY = '*';
const known = new WeakMap<readonly Block[], Map<string, number[]>>();

/** An escaped character, or one that would need escaping, counts as `_` on both sides. */
const fold = (name: string): string => name.toLowerCase().replace(/[^\w-]/g, '_');

/** A class, id or tag that whatever a selector selects must have. */
function keyOf(selector: string): string | undefined {
  // Most selectors end in a plain class or tag.
  const quick = QUICK.exec(selector)?.[1];
  if (quick) return quick.toLowerCase();
  let text = selector;
  if (!PLAIN.test(text)) {
    if (/["'|]|:host|::slotted|::part|[^ -~]/.test(text.replace(/\[[\w-]+.?="[\w -]*"\]/g, '')))
      return undefined;
    text = text
      .replace(/\\([\da-f]{1,6}) ?|\\./gi, (_all, code?: string) =>
        code ? fold(String.fromCodePoint(parseInt(code, 16))) : '_',
      )
      .replace(/^:is\((\.[\w-]+)\)/, '$1');
    for (let before = ''; before !== text;) [before, text] = [text, text.replace(INNERMOST, '%')];
  }
  const subject = text.slice(text.search(/[^\s>+~]*$/));
  return (/[.#][\w-]+/.exec(subject) ?? /^[\w-]+/.exec(subject))?.[0].toLowerCase();
}

function keysOf({ selector }: Block): (string | undefined)[] {
  return (/[([\\]/.test(selector) && selector.includes(',') ? splitList(selector) : selector.split(', ')).map(
    keyOf,
  );
}

/** The places in `blocks` of those that have each key. */
function indexOf(blocks: readonly Block[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  blocks.forEach((block, at) => {
    for (const key of keysOf(block)) if (!index.get(key ?? ANY)?.push(at)) index.set(key ?? ANY, [at]);
  });
  return index;
}

/** The blocks that may select an element, in their order. */
export function candidatesFor(element: Element, blocks: readonly Block[]): Block[] {
  const index = known.get(blocks) ?? indexOf(blocks);
  known.set(blocks, index);
  const own = [
    ANY,
    fold(element.localName),
    `#${fold(element.getAttribute('id') ?? '')}`,
    ...Array.from(element.classList, (name) => `.${fold(name)}`),
  ];
  const places = new Set(own.flatMap((key) => index.get(key) ?? []));
  return [...places].sort((a, b) => a - b).map((at) => blocks[at] as Block);
}
