import { cssVariables } from '../../src/css-variables/css-variables.js';
import type { ToolContext } from '../../src/overlay/types.js';
import { showElement } from '../ui/show-element.js';
import './tl-tweak-panel.js';

export default function show(container: HTMLElement, { signal }: ToolContext): Promise<void> {
  cssVariables().follow(signal);
  return showElement(container, 'tl-tweak-panel');
}
