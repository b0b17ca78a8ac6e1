import type { NodePath } from '@babel/traverse';
import type { TweakValue } from '../../core/types.js';
import type { Site } from './call-sites.js';

/** One value of a save. */
export interface Edit {
  path: string;
  value: TweakValue;
  /** The default that the page saw. */
  seen: unknown;
  /** The expression that the person has agreed to replace. */
  agreed: unknown;
}

/** What an edit does to one file. `before` is the text that the file had when the change was planned. */
export type Change = { file: string; before: string; where: string; path: string; value: TweakValue } & (
  | { replacement: { start: number; end: number; code: string } }
  /** A template's part that has no default yet. `defaults` is the object, or the argument, that it is missing from. */
  | { missing: Site; defaults: NodePath | undefined }
);
