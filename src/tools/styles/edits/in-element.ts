// An edit of an element's inline style, or of its text.
import { longhandsOf } from '../../../page/cascade/properties.js';
import { ownTextNodes } from '../../../page/page-tree.js';
import { selectorFor } from './addresses.js';
import { digestOf } from './digest.js';
import { HOLDS_CODE } from './edit-problem.js';
import { collapse, originalText } from './edited-text.js';
import type { Found } from './found.js';
import { priorityIn } from './in-rule.js';
import { type Declaration, seenIn } from './overwritten.js';
import type { Write } from './painter.js';
import type { InlineTarget, TextTarget } from './paths.js';
import { treeOf } from './trees.js';

const LONGEST_IN_PATH = 40;

export const styleOf = (element: Element): CSSStyleDeclaration | undefined =>
  (element as Partial<ElementCSSInlineStyle>).style;

/** An important rule stands in for the attribute, which is the framework's to write and to compare when it hydrates. */
export function findInline(target: InlineTarget, elements: Element[]): Found | undefined {
  const { property } = target;
  const [first] = elements;
  if (!first) return undefined;
  const own = styleOf(first);
  const seen = own && seenIn(own, property);
  const longhands = longhandsOf(property);
  const spots = elements.map((element) => {
    const style = styleOf(element);
    // No rule wins over an important inline style.
    if (style && priorityIn(style, longhands)) return { style };
    return { parent: treeOf(element), selector: selectorFor(target.element, element) };
  });
  const distinct = spots.filter(
    (spot, at) =>
      spot.style ?? (spot.parent !== spots[at - 1]?.parent || spot.selector !== spots[at - 1]?.selector),
  );
  return {
    original: seen?.property === property ? seen.value : '',
    seen,
    blocks: [],
    elements: () => elements,
    writes: (value) => {
      const declarations: Declaration[] = [[property, value, 'important']];
      return distinct.map((spot) => ({ ...spot, declarations }) as Write);
    },
  };
}

const textNodesOf = (element: Element): Text[] =>
  HOLDS_CODE.test(element.localName) ? [] : ownTextNodes(element, (node) => /\S/.test(originalText(node)));

function shortText(node: Text): string {
  const letters = [...collapse(originalText(node)).replaceAll('∕', '/')];
  const text = letters.join('');
  return letters.length > LONGEST_IN_PATH
    ? `${letters.slice(0, LONGEST_IN_PATH).join('')}… #${digestOf(text, 4)}`
    : text;
}

/** A text node's name in a path: what it says, and which it is if its element says that twice. */
export function nameOfText(node: Text): string {
  const text = shortText(node);
  const index = textNodesOf(node.parentNode as Element)
    .filter((other) => shortText(other) === text)
    .indexOf(node);
  return index > 0 ? `${text} #${index + 1}` : text;
}

/** The text is found by what it says, so a new text from the app is shown, and not the edit of the old one. */
export function textNodesFor({ text }: TextTarget, elements: Element[]): Text[] {
  return elements
    .flatMap(textNodesOf)
    .filter((node) => text.startsWith(shortText(node)) && nameOfText(node) === text);
}

export function findText(nodes: Text[]): Found | undefined {
  const [first] = nodes;
  return (
    first && {
      original: collapse(originalText(first)),
      blocks: [],
      elements: () => nodes.flatMap(({ parentElement }) => parentElement ?? []),
      writes: (text) => nodes.map((node) => ({ node, text })),
    }
  );
}

/** Whether an element says this of its own accord. */
export function saysText(element: Element, text: string): boolean {
  const texts = textNodesOf(element).map((node) => collapse(originalText(node)));
  return texts.includes(collapse(text)) || (!texts.length && !collapse(text));
}
