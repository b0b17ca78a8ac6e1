// One spelling for the selectors and conditions that an author, a build tool and a browser each write their own way.
import selectorParser, { type Node, type Selector } from 'postcss-selector-parser';
import { attempt } from '../../../base/errors.js';
import { argumentAt, splitList } from '../../../page/cascade/selectors.js';
import { plainQuery, plainSelector } from '../../../tools/styles/edits/plain-names.js';

const MOST_FORMS = 256;
/** What only tells a build tool how far a scope reaches. */
const WRAPPER = /(::?(?:v-)?deep|:is|:global|:local|(?<!:):slotted|::v-slotted)\(/;
const MARKER = /:(global|local)\b|::(v|ng)-deep|>>>|\/deep\//g;
const ALIASES: Record<string, string> = {
  ':nth-child(1)': ':first-child',
  ':nth-last-child(1)': ':last-child',
  ':nth-of-type(1)': ':first-of-type',
  ':nth-last-of-type(1)': ':last-of-type',
};

/** A selector once for each choice that its `:is()` lists give. Nesting is written out so, or is not, as tools see fit. */
function unwrap(selector: string): string[] {
  const found = WRAPPER.exec(selector);
  if (!found) return [selector.replace(MARKER, ' ')];
  const { 0: opening, index } = found;
  const inner = argumentAt(selector, index + opening.length);
  const before = selector.slice(0, index) + (opening.includes('deep') ? ' ' : '');
  const after = selector.slice(index + opening.length + inner.length + 1);
  const forms: string[] = [];
  for (const part of splitList(inner)) {
    const isTagLate = /[^\s>+~(]$/.test(before) && /^\w/.test(part);
    if (forms.length < MOST_FORMS)
      forms.push(...unwrap(before + (isTagLate ? `:tag-${part}` : part) + after));
  }
  return forms;
}

function spellSimple(node: Node): string {
  if (node.type === 'class') return `.${node.value}`;
  if (node.type === 'id') return `#${node.value}`;
  if (node.type === 'tag') return `:tag-${node.value.toLowerCase()}`;
  if (node.type === 'attribute')
    return `[${node.attribute.toLowerCase()}${node.operator ?? ''}${node.value ?? ''}${node.insensitive ? ' i' : ''}]`;
  if (node.type !== 'pseudo') return '';
  const name = node.value.toLowerCase().replace(/^::/, ':');
  if (!node.nodes.length) return name;
  const steps = (): string =>
    node.nodes
      .join()
      .toLowerCase()
      .replace(/\s/g, '')
      .replace('even', '2n')
      .replace('odd', '2n+1')
      .replace(/^\+?1n|^\+n/, 'n')
      .replace(/\+0$|^0n\+/, '');
  const text = `${name}(${name.startsWith(':nth') ? steps() : node.nodes.map(spell).sort().join()})`;
  return ALIASES[text] ?? text;
}

function spell({ nodes }: Selector): string {
  let [text, compound] = ['', [] as string[]];
  const end = (): string => [...new Set(compound.splice(0))].sort().join('') || '*';
  for (const node of nodes) {
    if (node.type === 'combinator') text += end() + (node.value.trim() || ' ');
    else compound.push(spellSimple(node));
  }
  compound = compound.filter(Boolean);
  // A scope's own attribute may stand before a selector that reaches out of it.
  return (text + end()).replace(/^(\* )+/, '');
}

/** The selectors of a list, each spelled so that equal ones are equal text. Scopes and hashes are left out. */
export function spellings(list: string): string[] {
  return splitList(plainSelector(list).text)
    .flatMap(unwrap)
    .map((form) => attempt(() => spell(selectorParser().astSync(form.trim() || '*').first)) ?? form);
}

/** The single tests that some at-rules of these kinds make, in no order. */
export function testsOf(conditions: string[], kinds: RegExp): string[] {
  return conditions.flatMap((condition) => {
    const [, kind = '', query = ''] = /^@([\w-]+)\s*([^]*)/.exec(condition.toLowerCase()) ?? [];
    if (!kinds.test(kind)) return [];
    const spaced = query
      .replace(/\s*([<>]=?)\s*/g, ' $1 ')
      .replace(/\s*:\s*/g, ': ')
      .replace(/\s+/g, ' ')
      .replace(/\( | \)/g, (bracket) => bracket.trim())
      .replace(/(?<![\d.])\.(?=\d)/g, '0.')
      .trim();
    return plainQuery(spaced)
      .split(/ ?\band\b ?|, ?/)
      .map((test) => `${kind} ${plainQuery(test).replace(/^only /, '')}`)
      .filter((test) => test !== 'media all');
  });
}
