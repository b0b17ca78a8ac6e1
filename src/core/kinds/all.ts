// For the plugin and the remote page, which have to know every kind. An app loads only those that it calls.
// From here on, `npm run derive` writes this file from scripts/lists.js.
import { int, type Declare as Int } from './int.js';
import { float, type Declare as Float } from './float.js';
import { bool, type Declare as Bool } from './bool.js';
import { color, type Declare as Color } from './color.js';
import { string, type Declare as String } from './string.js';
import { option, type Declare as Option } from './option.js';
import { date, type Declare as Date } from './date.js';
import { easing } from './easing.js';
import { image, type Declare as Image } from './image.js';
import { vector, type Declare as Vector } from './vector.js';
import { range, type Declare as Range } from './range.js';

/** The kinds that hold one value. */
export const allKinds = { int, float, bool, color, string, option, date, easing, image };
/** Those of them that `tweak` has a function for. */
export const singles = ['int', 'float', 'bool', 'color', 'string', 'option', 'date', 'image'] as const;
export const compounds = { vector, range };
export type DeclareKinds = Int & Float & Bool & Color & String & Option & Date & Image & Vector & Range;
