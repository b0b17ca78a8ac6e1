import type { Block } from './blocks.js';
import type { Match } from './match.js';
import { writtenIn } from './properties.js';
import { compareRanks } from './specificity.js';

/** One declaration, with all that decides its place in the cascade. */
export interface Declared {
  /** As it is declared, which may be a logical twin of the property asked for, `all`, or a shorthand with `var()`. */
  property: string;
  value: string;
  isImportant: boolean;
  style: CSSStyleDeclaration;
  /** Nothing, for the element's `style` attribute. */
  block: Block | undefined;
  rank: number[];
}

/** A block that selects an element, or the element's own style. */
export interface Source {
  style: CSSStyleDeclaration;
  block?: Block;
  match?: Match;
  /** The greater, the further inside shadow trees its rules lie. */
  depth?: number;
}

export function declaredIn({ style, block, match, depth = 0 }: Source, name: string): Declared {
  const isImportant = style.getPropertyPriority(name) === 'important';
  // Importance turns round the order of trees and of layers, and nothing else.
  const sign = isImportant ? -1 : 1;
  const rank = [
    Number(isImportant),
    -depth * sign,
    Number(!block),
    ...(block?.layer.rank.map((step) => step * sign) ?? []),
    ...(match ? [...match.specificity, -match.distance] : []),
    block?.order ?? 0,
    // Only a logical property and its physical twin can meet in one block.
    name.startsWith('--') ? 0 : [...style].indexOf(name),
  ];
  return { ...writtenIn(style, name), isImportant, style, block, rank };
}

/** Sorts the winner first. */
export const byPrecedence = (a: Declared, b: Declared): number => compareRanks(b.rank, a.rank);
