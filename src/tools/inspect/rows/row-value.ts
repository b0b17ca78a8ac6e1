import { roundTo } from '../../../base/numbers.js';
import { splitNumber } from '../../../base/split-number.js';
import { color } from '../../../core/kinds/color.js';
import { easing } from '../../../core/kinds/easing.js';
import type { StyleFacts } from '../../styles/edits/facts.js';
import { shownColor } from '../style-values.js';
import { readShadow, writeShadow } from './shadow-layers.js';

export type ShownStyle = Pick<
  StyleFacts,
  'property' | 'value' | 'written' | 'edit' | 'inheritedFrom' | 'declares'
>;

export type RowValue =
  | { control: 'number'; number: number; unit: string }
  | { control: 'channels'; text: string; channels: string }
  | { control: 'color' | 'easing' | 'shadow' | 'text'; text: string };

/** Where `normal` is the same as none, and a slider is of more use than the word. */
const NORMAL_IS_ZERO = /^((row-|column-)?gap|(letter|word)-spacing)$/;
/** The computed value of these is what layout made of them, such as `412.5px` for `50%` or `auto`. */
const LAID_OUT = /^(grid-template|transform$|aspect-ratio)/;
const KEEPS_ITS_WORD = /^(auto|(min|max|fit)-content|-?[\d.]+%)$/;
const SIZES = /^(width|height|margin|padding|top|right|bottom|left|inset)/;

/** The text that a row shows. An edit is shown as it was made, since the computed value lags in a transition. */
function shownText({ property, value, written, edit, inheritedFrom }: ShownStyle): string {
  const given = edit ?? (inheritedFrom ? '' : written);
  const own = given.includes('var(') ? '' : given;
  if (own && (LAID_OUT.test(property) || (SIZES.test(property) && KEEPS_ITS_WORD.test(own)))) return own;
  // An edit may be kept in the author's unit, and its slider has to stay in pixels.
  const isRelative = value.endsWith('px') && (splitNumber(own)?.unit ?? 'px') !== 'px';
  // An edit of some sides says nothing of the others.
  const isPart = !!splitNumber(own) && value.includes(' ');
  if (own && edit !== undefined && !isRelative && !isPart) return own;
  if (property === 'box-shadow') {
    const layers = readShadow(value);
    return layers ? writeShadow(layers) : value;
  }
  return value === 'normal' && NORMAL_IS_ZERO.test(property) ? '0px' : shownColor(value);
}

/** A style's value, with the control that suits it. */
export function rowValue(facts: ShownStyle): RowValue {
  const { property, value } = facts;
  const text = shownText(facts).trim();
  if (property === 'box-shadow') return { control: 'shadow', text };
  if (facts.declares?.channels) return { control: 'channels', text, channels: facts.declares.channels };
  const length = splitNumber(text);
  if (length?.unit === 's')
    return { control: 'number', number: roundTo(length.number * 1000, 2), unit: 'ms' };
  if (length) {
    const unit = length.unit || (length.number === 0 && value.endsWith('px') ? 'px' : '');
    return { control: 'number', number: roundTo(length.number, unit === 'px' ? 2 : 4), unit };
  }
  if (color.accepts(text, {})) return { control: 'color', text };
  return {
    control: /timing-function$|^--/.test(property) && easing.accepts(text, {}) ? 'easing' : 'text',
    text,
  };
}
