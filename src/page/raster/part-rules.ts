// A browser gives no computed style for a slider's thumb, a progress bar's fill and the like. So the page's own
// rules for them go into the copy, in the order of the cascade.
import type { Block } from '../cascade/blocks.js';
import { matchBlock } from '../cascade/match.js';
import { splitList, splitPseudoElement } from '../cascade/selectors.js';
import { compareRanks } from '../cascade/specificity.js';
import { isNearView } from './flat-tree.js';
import { type PageSheets, selectAll } from './page-sheets.js';
import { inlineCssUrls } from './resources.js';
import { customPropertiesIn, toCssText } from './style-copier.js';

const FIELDS = 'input,select,textarea,progress,meter';
/** Their look is mostly that of their parts. */
export const MADE_OF_PARTS =
  'progress,meter,input:is([type=range],[type=color],[type=file],[type^=date],[type=time],[type=month],[type=week])';
const PART =
  /::(-(webkit|moz)-(?!scrollbar|resizer|input-placeholder|placeholder)|file-selector-button|picker-icon|first-l|details-content)/;

/** The rules for one element's parts, written for the class `mark`. */
export interface Parts {
  mark: string;
  css: string;
  /** False if some rule could not be carried over. */
  isWhole: boolean;
}

/** A block with one selector, which ends before the pseudo-element. */
interface PartRule extends Block {
  part: string;
}

export async function partsIn(page: PageSheets): Promise<Map<Element, Parts>> {
  const parts = new Map<Element, Parts>();
  for (const [tree, { blocks, unreadable }] of page) {
    const controls = selectAll(tree, MADE_OF_PARTS).filter(isNearView);
    const candidates = new Map(controls.map((control): [Element, PartRule[]] => [control, []]));
    for (const rule of blocks.flatMap(partRulesOf)) {
      const only = /^::(first|details)/.test(rule.part) ? '' : `:is(${FIELDS})`;
      for (const element of selectAll(tree, rule.selector + only).filter(isNearView))
        candidates.set(element, [...(candidates.get(element) ?? []), rule]);
    }
    for (const [element, rules] of candidates) {
      const own = await rewrite(element, `c${parts.size}`, rules);
      if (unreadable.length && controls.includes(element)) own.isWhole = false;
      parts.set(element, own);
    }
  }
  return parts;
}

function partRulesOf(block: Block): PartRule[] {
  if (!PART.test(block.selector)) return [];
  return splitList(block.selector).flatMap((selector) => {
    const { origin, name, argument, rest } = splitPseudoElement(selector) ?? {};
    const part = `::${name}${rest}`;
    return origin && !argument && PART.test(`::${name}`) ? { ...block, selector: origin, part } : [];
  });
}

async function rewrite(element: Element, mark: string, rules: PartRule[]): Promise<Parts> {
  let isWhole = true;
  const inlined = async (text: string, base: string): Promise<string> => {
    const whole = await inlineCssUrls(text, base);
    isWhole &&= whole !== undefined;
    return whole ?? '';
  };
  const ranked = rules.flatMap((rule) => {
    try {
      const match = matchBlock(element, rule);
      return match
        ? { ...rule, rank: [...rule.layer.rank, ...match.specificity, -match.distance, rule.order] }
        : [];
    } catch {
      isWhole = false;
      return [];
    }
  });

  let css = '';
  for (const { style, sheet, layer, part } of ranked.sort((a, b) => compareRanks(a.rank, b.rank))) {
    // A shorthand with var() reads as empty longhands once one of them has been set again.
    if (/(^|; )(?!--|transition|animation)[\w-]+: ;/.test(style.cssText)) isWhole = false;
    const declarations = await inlined(style.cssText, sheet.href ?? element.baseURI);
    // Layers are kept, since `!important` turns their order round.
    css += `@layer ${mark}-${layer.rank.join('-')}{.${mark}${part}{${declarations}}}`;
  }
  const variables = await inlined(toCssText(customPropertiesIn(css, element)), element.baseURI);
  // A file input's button does not inherit this by itself.
  const text = `@layer ${mark}{.${mark}::file-selector-button{text-rendering:inherit}}`;
  return { mark, css: `.${mark}{${variables}}${text}${css}`, isWhole };
}
