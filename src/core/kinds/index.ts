export type KindName = keyof typeof kinds;

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { int } from './int.js';
import { float } from './float.js';
import { bool } from './bool.js';
import { color } from './color.js';
import { string } from './string.js';
import { option } from './option.js';
import { date } from './date.js';
import { easing } from './easing.js';

/** The kinds that a part of a template may have. */
export const kinds = { int, float, bool, color, string, option, date, easing };
