import type { TweakValues } from '../tweaks/types.js';

export const ROUTE = '/__tweaklens';
export const HOT_KEY = 'tweaklens.hot.v1';

/** It names tweaks, and never files or code. */
export interface SaveRequest {
  /** The same id gets the same answer again, for a page that was reloaded before it heard. */
  id: string;
  values: TweakValues;
  /** The defaults that the page saw. */
  defaults: TweakValues;
}
