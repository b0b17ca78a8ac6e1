export type KindName = keyof typeof kinds;

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { int, type Declare as Int } from './int.js';
import { float, type Declare as Float } from './float.js';
import { bool, type Declare as Bool } from './bool.js';
import { color, type Declare as Color } from './color.js';
import { string, type Declare as String } from './string.js';
import { option, type Declare as Option } from './option.js';
import { date, type Declare as Date } from './date.js';
import { easing } from './easing.js';

export const kinds = { int, float, bool, color, string, option, date, easing };
/** The kinds that `tweak` has a function for. */
export const singles = ['int', 'float', 'bool', 'color', 'string', 'option', 'date'] as const;
export type DeclareSingles = Int & Float & Bool & Color & String & Option & Date;
