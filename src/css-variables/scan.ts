import { scopeOf, variablePath } from './naming.js';

export interface Variable {
  name: string;
  /** Every block that declares it for this scope, in the order of the page. */
  styles: CSSStyleDeclaration[];
}

interface Block {
  rule: CSSStyleRule;
  scope: string;
}

const ON_ROOT = /(^|,)\s*(:where\()?(:root|html)(?![\w-])[^\s,>+~]*\s*(,|$)/i;
/** A theme is switched by one class or attribute. */
const SWITCH = /^(body)?(\.[\w-]+|\[[^\]]+\])$/;

/** The custom properties on `:root` and in its theme variants, by path, and the stylesheets that are closed to us. */
export function scanVariables(): { variables: Map<string, Variable>; unreadable: string[] } {
  const blocks: Block[] = [];
  const unreadable: string[] = [];
  const readRules = (rules: CSSRuleList, conditions: string[]): void => {
    for (const rule of Array.from(rules)) {
      if (rule instanceof CSSImportRule) readSheet(rule.styleSheet, conditions);
      else if (rule instanceof CSSStyleRule) {
        const { selectorText } = rule;
        const mayCount =
          ON_ROOT.test(selectorText) || selectorText.split(', ').every((part) => SWITCH.test(part));
        if (mayCount) blocks.push({ rule, scope: scopeOf(selectorText, conditions) });
      } else if (rule instanceof CSSMediaRule)
        readRules(rule.cssRules, [...conditions, `@media ${rule.conditionText}`]);
      else if (
        rule instanceof CSSGroupingRule &&
        (!(rule instanceof CSSSupportsRule) || CSS.supports(rule.conditionText))
      ) {
        readRules(rule.cssRules, conditions);
      }
    }
  };
  const readSheet = (sheet: CSSStyleSheet | null, conditions: string[]): void => {
    let rules;
    try {
      rules = sheet?.disabled ? undefined : sheet?.cssRules;
    } catch {
      unreadable.push(sheet?.href ?? '');
    }
    if (rules) readRules(rules, conditions);
  };
  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) readSheet(sheet, []);

  const namesIn = ({ rule }: Block): string[] =>
    Array.from(rule.style).filter((name) => name.startsWith('--'));
  const isOnRoot = ({ rule }: Block): boolean => ON_ROOT.test(rule.selectorText);
  const rootNames = new Set(blocks.filter(isOnRoot).flatMap(namesIn));
  const variables = new Map<string, Variable>();
  for (const block of blocks) {
    const names = namesIn(block);
    // A component also sets variables, but mostly its own.
    const isTheme = names.filter((name) => rootNames.has(name)).length > block.rule.style.length / 3;
    for (const name of isOnRoot(block) || isTheme ? names : []) {
      const path = variablePath(block.scope, name);
      variables.set(path, { name, styles: [...(variables.get(path)?.styles ?? []), block.rule.style] });
    }
  }
  return { variables, unreadable };
}
