import { tweak } from '../../src/entries/tweaklens/index.js';

export const declareSample = ({ kind, start, options }, path = 'Group/Sample', more = {}) =>
  tweak[kind](path, start, { ...options, ...more });

const named = (samples) =>
  Object.entries(samples).map(([kind, sample]) => ({
    kind,
    css: `${sample.start}${sample.options?.unit ?? ''}`,
    ...sample,
  }));

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { sample as int } from '../../src/core/kinds/int.js';
import { sample as float } from '../../src/core/kinds/float.js';
import { sample as bool } from '../../src/core/kinds/bool.js';
import { sample as color } from '../../src/core/kinds/color.js';
import { sample as string } from '../../src/core/kinds/string.js';
import { sample as option } from '../../src/core/kinds/option.js';
import { sample as date } from '../../src/core/kinds/date.js';
import { sample as image } from '../../src/core/kinds/image.js';
import { sample as vector } from '../../src/core/kinds/vector.js';
import { sample as range } from '../../src/core/kinds/range.js';

/** One sample of each kind, for the suites that every kind has to pass. */
export const KINDS = named({ int, float, bool, color, string, option, date, image });
/** The same for the kinds that are made of parts. */
export const COMPOUNDS = named({ vector, range });
