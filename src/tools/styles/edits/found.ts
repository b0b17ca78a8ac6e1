import type { Block } from '../../../page/cascade/blocks.js';
import type { SeenDeclaration } from '../edit-place.js';
import type { Write } from './painter.js';

/** An edit's target, as the page has it now. */
export interface Found {
  /** What the source says, as text for the edit's row. Empty where the edit adds a declaration. */
  original: string;
  seen?: SeenDeclaration;
  /** The rules that the edit is made in: one for each tree. */
  blocks: Block[];
  /** The elements that it shows on. */
  elements(): Element[];
  writes(value: string, alsoSets: Record<string, string>): Write[];
}
