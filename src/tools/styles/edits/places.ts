// Describes an edit's target to the dev server.
import type { Block } from '../../../page/cascade/blocks.js';
import { placesAround } from '../../../page/source/around.js';
import { keyOf, placeOf } from '../../../page/source/marks.js';
import type { EditPlace, SeenElement, SeenRule } from '../edit-place.js';
import { unforced } from './forced-selectors.js';
import type { Found } from './found.js';
import { sheetIdOf } from './libraries.js';
import { originalOf } from './overwritten.js';
import { once, rulesAround, rulesOf } from './page-rules.js';
import type { Target } from './paths.js';
import { unitsFor } from './same-value.js';
import { partsOf } from './shorthands.js';

function preludeOf(rule: CSSRule): string[] {
  const kind = /^CSS(Media|Supports|Container|Layer|Scope)/.exec(rule.constructor.name)?.[1]?.toLowerCase();
  const { conditionText, name, start, end } = rule as Partial<
    CSSConditionRule & CSSLayerBlockRule & CSSScopeRule
  >;
  const scope = [start && `(${start})`, end && `to (${end})`].filter(Boolean).join(' ');
  return kind ? [`@${kind} ${conditionText ?? name ?? scope}`.trim()] : [];
}

const conditionsOf = ({ style }: Block): string[] => rulesAround(style).reverse().flatMap(preludeOf);

export function seenRule(block: Block, property: string): SeenRule {
  const { sheet, selector, tree } = block;
  const conditions = conditionsOf(block);
  const styles = rulesOf(tree);
  const earlier = once(styles, `before ${block.order}`, () =>
    styles.blocks.filter(
      (other) =>
        other.order < block.order &&
        other.selector === selector &&
        other.sheet === sheet &&
        conditionsOf(other).join() === conditions.join(),
    ),
  );
  const declares = ({ style }: Block): boolean =>
    originalOf(style).names.some((name) => partsOf(property).includes(name));
  return {
    sheet: sheetIdOf(sheet),
    selector: unforced(selector),
    conditions,
    index: earlier.filter(declares).length,
    text: originalOf(block.style).style.cssText,
  };
}

async function seenElement(element: Element | undefined): Promise<SeenElement> {
  if (!element) return { tag: '', classes: [], around: [] };
  const seen = {
    tag: element.localName,
    classes: [...element.classList],
    place: placeOf(element),
    key: keyOf(element),
  };
  return { ...seen, around: await placesAround(element) };
}

/** @param variable The Sass or Less variable that the person has chosen to write. */
export async function placeFor(
  target: Target,
  { original, seen, blocks: [block] }: Pick<Found, 'original' | 'seen' | 'blocks'>,
  shown: Element | undefined,
  variable?: string,
): Promise<EditPlace> {
  if (target.in === 'text') return { in: 'text', seen: original, element: await seenElement(shown) };
  const { property } = target;
  const rule = target.in === 'rule' && block ? seenRule(block, property) : undefined;
  const units = unitsFor(shown ?? document.documentElement, property);
  const style = { property, seen, units, element: await seenElement(shown) };
  if (rule) return { ...style, in: 'rule', rule, variable };
  if (target.in === 'utility') return { ...style, in: 'utility', utility: target.utility };
  if (target.in === 'new utility') return { ...style, in: 'utility', variants: target.variants };
  return { ...style, in: 'inline' };
}
