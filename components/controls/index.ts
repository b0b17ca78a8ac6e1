import type { Cell } from '../../src/core/cell.js';
import { compoundOf } from '../../src/core/kinds/kind.js';
import { onDemand } from '../ui/element/on-demand.js';
import type { Control } from './control.js';

const own: Control = onDemand(async () => (await import('./own.js')).ownControl);

const channels: Control = onDemand(async () => (await import('./channels.js')).channelsControl);

export const controlOf = ({ owner, declaration: { kind, options } }: Cell): Control =>
  kind.name === 'string' && 'channels' in options
    ? channels
    : (controls[compoundOf(owner) ?? kind.name] ?? own);

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { intControl as int } from './int.js';
import { floatControl as float } from './float.js';
import { boolControl as bool } from './bool.js';
import { colorControl as color } from './color.js';
import { stringControl as string } from './string.js';

const controls: Record<string, Control> = {
  int,
  float,
  bool,
  color,
  string,
  option: onDemand(async () => (await import('./option.js')).optionControl),
  date: onDemand(async () => (await import('./date.js')).dateControl),
  easing: onDemand(async () => (await import('./easing.js')).easingControl),
  image: onDemand(async () => (await import('./image.js')).imageControl),
  vector: onDemand(async () => (await import('./vector.js')).vectorControl),
  range: onDemand(async () => (await import('./range.js')).rangeControl),
};
