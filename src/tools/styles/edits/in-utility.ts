// An edit of a utility class. It is a rule nested in the utility's own, which holds it to the same variants and gives
// it the same place in the cascade, but it selects only the elements that are written at one place.
import { identityOf } from '../../../base/identity.js';
import type { Block } from '../../../page/cascade/blocks.js';
import { byPrecedence, type Declared, declaredIn } from '../../../page/cascade/precedence.js';
import { longhandsOf, physicalName, sets } from '../../../page/cascade/properties.js';
import { selectorFor } from './addresses.js';
import { forced } from './forced-selectors.js';
import type { Found } from './found.js';
import { holderOf } from './in-rule.js';
import type { Declaration } from './overwritten.js';
import { once, rulesOf } from './page-rules.js';
import type { Write } from './painter.js';
import type { UtilityTarget } from './paths.js';
import { scratchStyle, withVariables } from './same-value.js';
import { treeOf } from './trees.js';
import { utilityOf, variantsOf } from './utilities.js';

function blocksOf(element: Element, name: string): Block[] {
  const styles = rulesOf(treeOf(element));
  return once(styles, `utility ${name}`, () => {
    const selector = `.${CSS.escape(name)}`;
    const has = (block: Block): boolean =>
      block.isSupported && block.selector.includes(selector) && block.style.length > 0;
    return styles.blocks.filter((block) => has(block) && utilityOf(block, element) === name);
  });
}

/** What some of an element's utilities say for a longhand, whether or not their variants hold now. */
function declaredBy(element: Element, names: string[], longhand: string): Declared | undefined {
  // Only a logical property needs the writing mode, and reading that makes the browser work out styles.
  const isRival = (name: string): boolean => {
    if (!/inline|block|(start|end)-radius/.test(name + longhand)) return name === longhand;
    const flow = getComputedStyle(element);
    return sets(name, physicalName(longhand, flow), flow);
  };
  return names
    .flatMap((name) => blocksOf(element, name))
    .flatMap((block) =>
      [...block.style].filter(isRival).map((name) => declaredIn({ style: block.style, block }, name)),
    )
    .sort(byPrecedence)[0];
}

const variantsFor = (target: UtilityTarget): string =>
  target.in === 'utility' ? variantsOf(target.utility) : target.variants.map((state) => `${state}:`).join('');

const classesWith = (element: Element, variants: string): string[] =>
  [...element.classList].filter((name) => variantsOf(name) === variants);

/** The last rule among an element's utilities that always holds. A new utility stands about there. */
export function lastUtilityOf(element: Element): Block | undefined {
  return classesWith(element, '')
    .flatMap((name) => blocksOf(element, name))
    .filter(({ media, selector }) => !media.length && !/[\s:]/.test(selector))
    .sort((a, b) => b.order - a.order)[0];
}

/** The value that some utilities give a property, with its variables put in. Empty if they leave a part of it unset. */
function valueBy(element: Element, names: string[], property: string): string {
  const style = scratchStyle();
  for (const longhand of longhandsOf(property)) {
    const declared = declaredBy(element, names, longhand);
    if (!declared) return '';
    const whole = scratchStyle();
    whole.setProperty(declared.property, withVariables(declared.value, element));
    const flow = getComputedStyle(element);
    const name = [...whole].find((part) => sets(part, physicalName(longhand, flow), flow)) ?? longhand;
    style.setProperty(longhand, whole.getPropertyValue(name).replace(/^calc\(([^\s()]+)\)$/, '$1'));
  }
  return style.getPropertyValue(property);
}

/** What an element's utilities with the edit's variants give its property. */
export const valueByUtilities = (element: Element, target: UtilityTarget): string =>
  valueBy(element, classesWith(element, variantsFor(target)), target.property);

export function findInUtility(target: UtilityTarget, placed: Element[]): Found | undefined {
  const { property } = target;
  const [longhand = property] = longhandsOf(property);
  const utility = target.in === 'utility' ? target.utility : undefined;
  // Elements that are written at one place have few different lists of classes.
  const known = new Map<unknown, Map<string | null, { block?: Block; declared?: Declared }>>();
  const spots = placed.flatMap((element) => {
    if (utility && !element.classList.contains(utility)) return [];
    const inTree =
      known.get(treeOf(element)) ?? new Map<string | null, { block?: Block; declared?: Declared }>();
    known.set(treeOf(element), inTree);
    const key = utility ?? element.getAttribute('class');
    if (!inTree.has(key)) {
      const declared = utility ? declaredBy(element, [utility], longhand) : undefined;
      inTree.set(key, { declared, block: utility ? declared?.block : lastUtilityOf(element) });
    }
    const { block, declared } = inTree.get(key) ?? {};
    return block ? [{ element, block, declared }] : [];
  });
  const [first] = spots;
  if (!first) return undefined;
  const { element, block, declared } = first;
  const states = target.in === 'utility' ? '' : forced(target.variants.map((state) => `:${state}`).join(''));
  const priority = declared?.isImportant ? 'important' : '';
  const rules = new Map(
    spots.map((spot) => {
      const selector = `&${selectorFor(target.element, spot.element)}${states}`;
      return [
        `${spot.block.order} ${identityOf(spot.block.tree)} ${selector}`,
        { parent: holderOf(spot.block), selector },
      ];
    }),
  );
  return {
    original: utility
      ? once(rulesOf(block.tree), `value ${utility} ${property}`, () => valueBy(element, [utility], property))
      : '',
    seen: declared && { property: declared.property, value: declared.value },
    blocks: [block],
    elements: () => spots.map((spot) => spot.element),
    writes: (value, alsoSets) => {
      const declarations = Object.entries({ ...alsoSets, [property]: value }).map(
        ([name, text]): Declaration => [name, text, priority],
      );
      return [...rules.values()].map((rule): Write => ({ ...rule, declarations }));
    },
  };
}
