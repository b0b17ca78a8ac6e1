import { attempt } from '../../base/errors.js';

export const ON_ROOT = /(^|,)\s*(:where\()?(:root|html)(?![\w-])[^\s,>+~]*\s*(,|$)/i;

/** What a glance at the page's stylesheets tells, without the cascade. */
export interface Survey {
  /** Whether a rule for the root declares a custom property. */
  hasVariables: boolean;
  /** The addresses of the sheets that cannot be read. */
  unreadable: string[];
}

function declaresOnRoot(rule: Partial<CSSStyleRule>, isInRoot: boolean): boolean {
  const selector = rule.selectorText?.replaceAll('&', isInRoot ? ':root' : '*');
  const isOnRoot = selector ? ON_ROOT.test(selector) : isInRoot;
  return (
    (isOnRoot && [...(rule.style ?? [])].some((name) => name.startsWith('--'))) ||
    [...(rule.cssRules ?? [])].some((inner) => declaresOnRoot(inner, isOnRoot))
  );
}

export function surveySheets(): Survey {
  const survey: Survey = { hasVariables: false, unreadable: [] };
  const look = (sheet: CSSStyleSheet): void => {
    if (sheet.disabled) return;
    const rules = attempt(() => sheet.cssRules);
    if (!rules) survey.unreadable.push(sheet.href ?? '');
    for (const rule of rules ?? []) {
      if (rule instanceof CSSImportRule && rule.styleSheet) look(rule.styleSheet);
      else survey.hasVariables ||= declaresOnRoot(rule, false);
    }
  };
  [...document.styleSheets, ...document.adoptedStyleSheets].forEach(look);
  return survey;
}
