import type { Control } from './control.js';
import { floatControl } from './float.js';

export const intControl: Control = (cell, buttons) => floatControl(cell, buttons, true);
