import type { PixelsPerUnit } from './edit-place.js';

/** The units that are as many pixels for every element. */
export const ABSOLUTE_UNITS: PixelsPerUnit = {
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};
