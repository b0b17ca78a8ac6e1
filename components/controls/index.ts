import type { Cell } from '../../src/core/cell.js';
import type { Control } from './control.js';

export const renderControl = (cell: Cell, buttons: unknown): ReturnType<Control> | undefined =>
  controls[cell.declaration.kind.name]?.(cell, buttons);

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { intControl as int } from './int.js';
import { floatControl as float } from './float.js';
import { boolControl as bool } from './bool.js';
import { colorControl as color } from './color.js';
import { stringControl as string } from './string.js';
import { optionControl as option } from './option.js';
import { dateControl as date } from './date.js';
import { easingControl as easing } from './easing.js';

const controls: Record<string, Control> = { int, float, bool, color, string, option, date, easing };
