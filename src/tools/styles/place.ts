import type { Block } from '../../page/cascade/blocks.js';
import { Cascade } from '../../page/cascade/cascade.js';
import { byPrecedence, type Declared } from '../../page/cascade/precedence.js';
import { splitList } from '../../page/cascade/selectors.js';
import type { EditPlace, SeenDeclaration } from './edit-place.js';
import { elementsOf } from './edits/in-rule.js';
import { placeFor } from './edits/places.js';
import type { Overwrites } from './overwrites.js';
import { ON_ROOT, type scanVariables } from './scan.js';
import type { VariablePlace } from './variable-place.js';

type Scan = ReturnType<typeof scanVariables>;

const ANY_SCREEN = /^(only )?(all|screen)$/;
const ANY_ROOT = /^(\*|html|:root|:is\(|:where\(|\))+$/;

/** Tells the dev server which declaration a row stands for, or why it must not be written. */
export function placeOf(declared: Declared, scan: Scan, overwrites: Overwrites): VariablePlace {
  const { block, property: name } = declared;
  if (!block) return { problem: 'it is set in the style attribute of <html>' };
  const problem = obstacle(declared, block, scan, overwrites);
  if (problem) return { problem };
  const { sheet } = block;
  const address = sheet.href?.replace(`${location.origin}/`, '/');
  const id = (sheet.ownerNode as Element | null)?.getAttribute('data-vite-dev-id');
  const peers = scan.blocks.filter((other) => other.sheet === sheet && [...other.style].includes(name));
  return {
    sheet: address ?? id ?? '',
    values: peers.map(({ style }) => overwrites.originalOf(style, name)),
    index: peers.indexOf(block),
  };
}

/** The same, for the writer of rules. That one knows hashed class names and `css` templates. */
export function placeInRule(block: Block, seen: SeenDeclaration): Promise<EditPlace> {
  const { property } = seen;
  const target = { host: undefined, conditions: [], selector: block.selector, owner: undefined, property };
  return placeFor(
    { ...target, in: 'rule' },
    { original: seen.value, seen, blocks: [block] },
    elementsOf(block)[0],
  );
}

function obstacle(declared: Declared, block: Block, scan: Scan, overwrites: Overwrites): string | undefined {
  const { property: name, style } = declared;
  const root = document.documentElement;
  const isOnRoot = ON_ROOT.test(block.selector) || root.matches(block.selector);
  const element = isOnRoot ? root : document.querySelector(block.selector);
  const [resolution] = new Cascade().resolve(element ?? root, name);
  const rivals = [
    ...(element && resolution?.winner ? [resolution.winner, ...resolution.overridden] : []),
    ...[...scan.variables.values()].flatMap((variable) => (variable.name === name ? variable.rivals : [])),
  ];
  const stronger = rivals.find(
    (rival) =>
      rival.style !== style &&
      byPrecedence(rival, declared) < 0 &&
      (rival.block ? covers(rival.block, block, isOnRoot) : isOnRoot && rival.style === root.style),
  );
  if (stronger)
    return `it is always overridden by ${stronger.block?.selector ?? 'the style attribute of <html>'}`;
  const [doubt] = resolution?.doubts ?? [];
  if (!doubt || (element && showsEdit(element, declared, overwrites))) return undefined;
  return `the page does not show this edit now, and it may be overridden: ${doubt}`;
}

/** Whether `rival` applies whenever `block` does, so that no theme or screen lets `block` through. */
function covers(rival: Block, block: Block, isOnRoot: boolean): boolean {
  const queries = [...block.sheetMedia, ...block.media];
  const holds = (query: string): boolean => ANY_SCREEN.test(query) || queries.includes(query);
  if (rival.containers.length || ![...rival.sheetMedia, ...rival.media].every(holds)) return false;
  const selectors = splitList(rival.selector);
  return (
    (isOnRoot && selectors.some((selector) => ANY_ROOT.test(selector))) ||
    splitList(block.selector).every((selector) => selectors.includes(selector))
  );
}

/** Settles a doubt by trial: a declaration wins if taking our value out of it changes the element's. */
function showsEdit(element: Element, { style, property: name }: Declared, overwrites: Overwrites): boolean {
  const computed = (): string => getComputedStyle(element).getPropertyValue(name);
  const [ours, withEdit] = [style.getPropertyValue(name), computed()];
  overwrites.set(style, name, undefined);
  const without = computed();
  overwrites.set(style, name, ours);
  return without !== withEdit;
}
