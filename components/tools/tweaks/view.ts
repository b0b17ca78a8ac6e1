import { cssVariables } from '../../../src/tools/styles/css-variables.js';
import { showElement } from '../../ui/element/show-element.js';
import './tl-tweaks-tab.js';
import type { TweaksTab } from './tl-tweaks-tab.js';

/** @param group The one group to show, or `''` for all. */
export async function showTweaks(container: HTMLElement, signal: AbortSignal, group: string): Promise<void> {
  await cssVariables().follow(signal);
  return showElement<TweaksTab>(container, 'tl-tweaks-tab', { group });
}
