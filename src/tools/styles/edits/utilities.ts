// Tells Tailwind's classes from the app's own rules.
import type { Block } from '../../../page/cascade/blocks.js';
import { unescapeCss } from '../outside-url.js';
import { once, rulesAround, rulesOf } from './page-rules.js';
import { classesIn } from './plain-names.js';

const WORDS =
  'flex|grid|block|inline|hidden|contents|table|static|fixed|absolute|relative|sticky|visible|invisible|italic|' +
  'underline|uppercase|lowercase|capitalize|truncate|border|rounded|shadow|ring|outline|transition|grow|shrink|blur|' +
  'antialiased|container|isolate|no-underline|line-through|sr-only|inline-(flex|block|grid)';
const SCALED =
  '[pm][xytrblse]?|(min-|max-)?[wh]|size|gap(-[xy])?|space-[xy]|inset(-[xy])?|top|right|bottom|left|start|end|z|order|' +
  'basis|opacity|duration|delay|scale(-[xy])?|rotate|translate-[xy]|grid-(cols|rows)|(col|row)-(span|start|end)|indent';
const SIZES = String.raw`[\d./]+|px|auto|full|screen|min|max|fit|none|prose|[dsl]v[hw]|\d?x[sl]|sm|md|lg|screen-\w+`;
const NAMED =
  'text|bg|font|leading|tracking|border|rounded|shadow|ring|outline|flex|items|justify|self|place|overflow|object|' +
  'cursor|transition|ease|animate|fill|stroke|from|via|to|decoration|whitespace|align|aspect|blur|backdrop|accent|caret|' +
  'line-clamp|select|pointer-events|shrink|grow|divide';
const UTILITY = new RegExp(`^(${WORDS}|(${SCALED})-(${SIZES})|(${NAMED})-[a-z\\d./-]+|.*[[(].*)$`);

/** `md:hover:` of `md:hover:p-4`. */
export const variantsOf = (name: string): string => /^(?:(?:\[[^\]]*\]|[^:[(])*:)*/.exec(name)?.[0] ?? '';

export const looksLikeUtility = (name: string): boolean =>
  !!variantsOf(name) || UTILITY.test(name.replace(/^!?-?(tw-)?|!$/g, ''));

/** Tailwind 3 leaves no layers, but has variables of its own in its first rules. */
export function hasTailwind({ tree, sheet }: Block): boolean {
  const styles = rulesOf(tree);
  const sheets = once(styles, 'tailwind', () => {
    const isSign = ({ selector, style }: Block): boolean =>
      /^\*|^\.(sm|md|lg|hover|focus|dark)\\:|^\.(bg|text|shadow|border)-/.test(selector) &&
      (selector.includes('\\:') || style.cssText.includes('--tw-'));
    return new Set(styles.blocks.filter(isSign).map((block) => block.sheet));
  });
  return sheets.has(sheet);
}

export const layerOf = ({ style, sheet }: Block): string | undefined =>
  (
    rulesAround(style).findLast((rule) => rule.constructor.name === 'CSSLayerBlockRule') as
      CSSLayerBlockRule | undefined
  )?.name ??
  (sheet.ownerRule as CSSImportRule | null)?.layerName ??
  undefined;

/** The utility that a block is, if it is one. With an element, only one that the element has. */
export function utilityOf(block: Block, element?: Element): string | undefined {
  const names = classesIn(block.selector)
    .map(unescapeCss)
    .filter((name) => !/^(group|peer|dark)(\/|$)/.test(name) && (element?.classList.contains(name) ?? true));
  const name = names.find(variantsOf) ?? (names.length === 1 ? names[0] : undefined);
  if (!name) return undefined;
  if (layerOf(block) === 'utilities') return name;
  const isAlone =
    !!variantsOf(name) ||
    new RegExp(`^\\.[^\\s,:]+${element ? '$' : '( >|$)'}`).test(
      block.selector.replace(/\\[\da-f]+ |\\./g, '_'),
    );
  return isAlone && looksLikeUtility(name) && hasTailwind(block) ? name : undefined;
}
