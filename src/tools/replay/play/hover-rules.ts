import { attempt } from '../../../base/errors.js';
import { pathUp } from './events.js';

function* styleRulesIn(rules: CSSRuleList | undefined): Generator<CSSStyleRule> {
  for (const rule of rules ?? []) {
    if ('selectorText' in rule) yield rule as CSSStyleRule;
    yield* styleRulesIn(
      attempt(() => ((rule as CSSImportRule).styleSheet ?? (rule as CSSGroupingRule)).cssRules),
    );
  }
}

/** With `&` written out. */
function selectorOf(rule: CSSRule | null): string {
  if (!rule) return '*';
  const own = (rule as Partial<CSSStyleRule>).selectorText;
  return own?.replaceAll('&', () => `:is(${selectorOf(rule.parentRule)})`) ?? selectorOf(rule.parentRule);
}

function isRevealed(element: Element, property: 'display' | 'visibility'): boolean {
  const root = element.getRootNode() as Document | ShadowRoot;
  const sheets = [...root.styleSheets, ...root.adoptedStyleSheets];
  return sheets.some((sheet) =>
    [...styleRulesIn(attempt(() => sheet.cssRules))].some((rule) => {
      // Tailwind puts the declaration in a media query inside the rule.
      if (
        !rule.selectorText.includes(':hover') ||
        !new RegExp(`\\b${property}: (?!none|hidden)`).test(rule.cssText)
      )
        return false;
      return attempt(() => element.matches(selectorOf(rule).replace(/(?<!\\):hover/g, ':is(*)')));
    }),
  );
}

/** Whether only a `:hover` rule is missing for an element to show, as with a row's Delete button. No script can hover. */
export function isShownOnHover(element: Element): boolean {
  const path = pathUp(element);
  const undisplayed = path.filter((at) => getComputedStyle(at).display === 'none');
  const invisible = path.filter((at) => getComputedStyle(at).visibility !== 'visible');
  if (!undisplayed.length && !invisible.length) return false;
  const canDisplay = undisplayed.every((at) => isRevealed(at, 'display'));
  return canDisplay && (!invisible.includes(element) || invisible.some((at) => isRevealed(at, 'visibility')));
}
