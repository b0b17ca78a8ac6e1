import type { TweakOptions } from '../../core/types.js';

/** The options of a row whose text is the three channels of a color. `channels` is their function, such as `hsl`. */
export type ChannelOptions = TweakOptions & { channels?: string };

/**
 * Which declaration a CSS variable's row stands for, or why it must not be written. `sheet` is its stylesheet's
 * address or module id, `values` are all that the sheet declares under that name, and `index` is its own among them.
 */
export type VariablePlace = { sheet: string; values: string[]; index: number } | { problem: string };

export type VariablePlaces = Record<string, VariablePlace>;
