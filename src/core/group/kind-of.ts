import { color } from '../kinds/color.js';
import type { LongPart, PartKind } from './types.js';

/** Words such as `tan` are left as text. */
export const looksLikeColor = (text: string): boolean => /^(#|\w+\()/.test(text) && color.accepts(text, {});

/** The kind of one tweak in a group. Save to source asks this too, with what is written out. */
export function kindOf({ value, kind, options, min, max }: LongPart): PartKind | 'option' | undefined {
  if (kind ?? options) return kind ?? 'option';
  if (typeof value === 'number') return 'float';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'string') return looksLikeColor(value) ? 'color' : 'string';
  if (typeof value !== 'object' || !value) return undefined;
  const hasEnds = Array.isArray(value) && value.length === 2 && min !== undefined && max !== undefined;
  return hasEnds ? 'range' : 'vector';
}
