import { splitNumber } from '../../base/split-number.js';
import type { Declaration } from '../../core/cell.js';
import { declare } from '../../core/declare.js';
import { color } from '../../core/kinds/color.js';
import { easing } from '../../core/kinds/easing.js';
import { float } from '../../core/kinds/float.js';
import { string } from '../../core/kinds/string.js';
import { SingleTweak } from '../../core/single-tweak.js';
import { getStore } from '../../core/store.js';
import type { NumberOptions } from '../../core/types.js';
import type { ChannelOptions } from './variable-place.js';

function declarationFor(text: string, channels: string | undefined): Declaration {
  const length = splitNumber(text);
  if (length) {
    const options: NumberOptions = length.unit ? { unit: length.unit } : {};
    return { kind: float, default: length.number, options };
  }
  const kind = [color, easing].find((candidate) => candidate.accepts(text, {})) ?? string;
  const options: ChannelOptions = channels ? { channels } : {};
  return { kind, default: text, options };
}

/**
 * Gives a variable its row, of the kind that suits what is written.
 * @param channels The color function that the value is the inside of, if it is.
 */
export function declareVariable(path: string, written: string, channels?: string): SingleTweak {
  const store = getStore();
  const handle = declare('single', SingleTweak, path, declarationFor(written, channels));
  // Saved text may come back as another kind of value, such as `auto` changed to `8px`.
  const edit = store.edits.values.get(path);
  if (typeof edit === 'string' && edit.trim() === written) store.edit([[path, undefined]]);
  return handle;
}
