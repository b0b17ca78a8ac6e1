// The page's rules, kept for as long as its sheets stay the same.
import { attempt } from '../../../base/errors.js';
import { readBlocks, type TreeStyles } from '../../../page/cascade/blocks.js';
import type { Tree } from '../../../page/cascade/probe.js';

interface Kept {
  styles: TreeStyles;
  state: unknown[];
  queries: MediaQueryList[];
}

/** The sheets and declaration blocks that we have added. They take no part in finding a winner. */
export const ours = new WeakSet<CSSStyleSheet | CSSStyleDeclaration>();

let kept = new WeakMap<Tree, Kept>();
/** The trees whose sheets have been compared since `lookAgain`. There may be a thousand sheets. */
let checked = new WeakSet<Tree>();
const answers = new WeakMap<TreeStyles, Map<string, unknown>>();

/** CSS-in-JS adds and replaces rules with nothing to observe, so these are compared instead. */
function stateOf(tree: Tree, queries: MediaQueryList[]): unknown[] {
  const sheets = [...tree.styleSheets, ...tree.adoptedStyleSheets].filter((sheet) => !ours.has(sheet));
  const ofSheet = (sheet: CSSStyleSheet): unknown[] => {
    const rules = attempt(() => sheet.cssRules);
    const state = [sheet, sheet.disabled, sheet.media.mediaText, rules?.length, rules?.[rules.length - 1]];
    // Imports come first, after any `@layer` statements, and arrive later than their sheet.
    for (let at = 0; /Import|LayerStatement/.test(rules?.[at]?.constructor.name ?? ''); at++) {
      const imported = (rules?.[at] as Partial<CSSImportRule>).styleSheet;
      if (imported) state.push(...(ofSheet(imported) as typeof state));
    }
    return state;
  };
  return [...sheets.flatMap(ofSheet), ...queries.map(({ matches }) => matches)];
}

export function rulesOf(tree: Tree): TreeStyles {
  const known = kept.get(tree);
  if (known && checked.has(tree)) return known.styles;
  checked.add(tree);
  const state = known && stateOf(tree, known.queries);
  if (known && state?.length === known.state.length && state.every((part, at) => part === known.state[at]))
    return known.styles;
  const { blocks, unreadable, registered } = readBlocks(tree);
  const styles = {
    blocks: blocks.filter(({ sheet, style }) => !ours.has(sheet) && !ours.has(style)),
    unreadable,
    registered: registered.filter(({ parentStyleSheet: sheet }) => !sheet || !ours.has(sheet)),
  };
  const texts = new Set<string>();
  for (const { media, sheetMedia } of blocks) {
    for (const query of media) texts.add(query);
    for (const query of sheetMedia) texts.add(query);
  }
  const view = (tree.ownerDocument ?? tree).defaultView ?? window;
  const queries = [...texts].map((query) => view.matchMedia(query));
  kept.set(tree, { styles, queries, state: stateOf(tree, queries) });
  return styles;
}

/** Call it whenever the page's own code may have run. */
export function lookAgain(): void {
  checked = new WeakSet();
}

export function forgetRules(): void {
  kept = new WeakMap();
}

/** Works something out once for as long as the rules stay the same. */
export function once<Answer>(styles: TreeStyles, question: string, answer: () => Answer): Answer {
  const known = answers.get(styles) ?? new Map<string, unknown>();
  answers.set(styles, known);
  if (!known.has(question)) known.set(question, answer());
  return known.get(question) as Answer;
}

/** The rule that holds a declaration block, and the rules around that, the innermost first. */
export function rulesAround({ parentRule }: CSSStyleDeclaration): CSSRule[] {
  const rules = [];
  for (let rule = parentRule; rule; rule = rule.parentRule) rules.push(rule);
  return rules;
}
