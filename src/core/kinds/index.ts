import type { TemplatePart } from '../types.js';
import { bool } from './bool.js';
import { color } from './color.js';
import { date } from './date.js';
import { easing } from './easing.js';
import { float } from './float.js';
import { int } from './int.js';
import type { Kind } from './kind.js';
import { option } from './option.js';
import { string } from './string.js';

export type KindName = TemplatePart['kind'];

export const kinds: Record<KindName, Kind> = { int, float, bool, color, string, option, date, easing };
