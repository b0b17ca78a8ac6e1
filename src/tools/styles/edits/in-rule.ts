// An edit made in one of the page's rules.
import { attempt } from '../../../base/errors.js';
import type { Block } from '../../../page/cascade/blocks.js';
import { matchBlock } from '../../../page/cascade/match.js';
import { byPrecedence, declaredIn } from '../../../page/cascade/precedence.js';
import type { Tree } from '../../../page/cascade/probe.js';
import { longhandsOf } from '../../../page/cascade/properties.js';
import { splitList } from '../../../page/cascade/selectors.js';
import { compareRanks, specificityOf } from '../../../page/cascade/specificity.js';
import { forced, inAnyState } from './forced-selectors.js';
import type { Found } from './found.js';
import { isInPackage } from './libraries.js';
import { canOverwrite, type Declaration, originalOf, seenIn } from './overwritten.js';
import { type Form, formsIn, likeness, ownerOf } from './owners.js';
import { once, rulesOf } from './page-rules.js';
import type { Write } from './painter.js';
import type { RuleTarget } from './paths.js';
import { plainQuery, plainSelector } from './plain-names.js';
import { hostOf, treesBelow } from './trees.js';

function conditionsOf({ sheetMedia, media, containers, scope }: Block): string[] {
  const queries = [...sheetMedia, ...media].filter((query) => !/^(all|screen)$/.test(query));
  const start = typeof scope?.start === 'string' ? ` (${plainSelector(scope.start).text})` : '';
  return [
    ...queries.map((query) => `@media ${plainQuery(query)}`),
    ...containers.map((query) => `@container ${plainQuery(query)}`),
    ...(scope ? [`@scope${start}`] : []),
  ];
}

/** The strongest of a block's selectors that selects an element. A minifier merges lists, so a path names only one. */
export function formFor(element: Element, block: Block): Form {
  const forms = formsIn(block);
  const selects = ({ written }: Form): unknown =>
    attempt(() => matchBlock(element, { ...block, selector: forced(written), containers: [] }));
  const [form = forms[0] as Form] = (forms.length > 1 ? forms.filter(selects) : forms).sort((a, b) =>
    compareRanks(specificityOf(b.written), specificityOf(a.written)),
  );
  return form;
}

export function ruleTarget(element: Element, block: Block, property: string): RuleTarget {
  const form = formFor(element, block);
  const [host, conditions] = [hostOf(block.tree), conditionsOf(block)];
  return { in: 'rule', host, conditions, selector: form.text, owner: ownerOf(form), property };
}

/** The rules that have a selector, whatever their hashes. */
function formsNamed(selector: string, tree: Tree): Form[] {
  const styles = rulesOf(tree);
  return once(styles, `named ${selector}`, () => {
    // Taking the hashes out of every selector would take too long.
    const words = (selector.match(/[a-z\d]+/gi) ?? []).map(
      (word) => new RegExp(`(?<![a-zA-Z\\d])${word}(?![a-zA-Z\\d])`),
    );
    return styles.blocks
      .filter((block) => block.isSupported && words.every((word) => word.test(block.selector)))
      .flatMap(formsIn)
      .filter(({ text }) => text === selector);
  });
}

function findBlock(target: RuleTarget, tree: Tree, module: string | undefined): Block | undefined {
  const { selector, conditions, owner, property } = target;
  const named = formsNamed(selector, tree).filter(
    ({ block }) => conditionsOf(block).join() === conditions.join(),
  );
  const scores = named.map((form) => (owner ? likeness(owner, form, module) : Number(!form.scoping)));
  const best = Math.max(1, ...scores);
  const forms = named.filter((_form, at) => scores[at] === best);
  // Two components that cannot be told apart.
  if (new Set(forms.map(({ scoping }) => scoping?.hash)).size > 1) return undefined;
  const own = forms.filter(({ block }) => !isInPackage(block));
  const longhands = longhandsOf(property);
  const ranked = (own.length ? own : forms).map(({ block }) => {
    const { names } = originalOf(block.style);
    const name = longhands.find((longhand) => names.includes(longhand));
    const preference = name ? 2 : Number(splitList(block.selector).length === 1);
    return { block, preference, declared: declaredIn({ style: block.style, block }, name ?? property) };
  });
  return ranked.sort((a, b) => b.preference - a.preference || byPrecedence(a.declared, b.declared))[0]?.block;
}

/** The elements that a block styles, or would once they are hovered, focused or pressed. */
export function elementsOf(block: Block): Element[] {
  const { tree, scope } = block;
  const selector = inAnyState(block.selector);
  if (!scope && !/:host|::slotted|::part/.test(selector))
    return [...(attempt(() => tree.querySelectorAll(selector)) ?? [])];
  const host = tree.ownerDocument ? [tree.host, ...tree.host.children] : [];
  const trees = selector.includes('::part') ? treesBelow(tree) : [tree];
  return [...host, ...trees.flatMap((inner) => [...inner.querySelectorAll('*')])].filter((element) =>
    attempt(() => matchBlock(element, { ...block, selector, containers: [] })),
  );
}

export const priorityIn = (style: CSSStyleDeclaration, longhands: string[]): string =>
  longhands.some((name) => style.getPropertyPriority(name)) ? 'important' : '';

/** Where a rule goes that is to follow a block's declarations. */
export function holderOf({ style }: Block): CSSGroupingRule {
  const rule = style.parentRule as CSSRule;
  return ('selectorText' in rule ? rule : rule.parentRule) as CSSGroupingRule;
}

export function findInRule(target: RuleTarget, trees: Tree[], module?: string): Found | undefined {
  const { property } = target;
  const question = `rule ${JSON.stringify(target)} ${module}`;
  const blocks = trees.flatMap(
    (tree) => once(rulesOf(tree), question, () => findBlock(target, tree, module)) ?? [],
  );
  const [first] = blocks;
  if (!first) return undefined;
  const seen = seenIn(first.style, property);
  const write = (block: Block, value: string): Write => {
    const { style } = block;
    const declarations: Declaration[] = [[property, value, priorityIn(style, longhandsOf(property))]];
    return canOverwrite(style, property)
      ? { style, declarations }
      : { parent: holderOf(block), selector: '&', declarations };
  };
  return {
    original: seen?.property === property ? seen.value.trim() : '',
    seen,
    blocks,
    elements: () => blocks.flatMap(elementsOf),
    // The instances of a component share an adopted sheet.
    writes: (value) =>
      [...new Map(blocks.map((block) => [block.style, block])).values()].map((block) => write(block, value)),
  };
}
