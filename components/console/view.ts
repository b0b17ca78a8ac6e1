import { showElement } from '../ui/show-element.js';
import './tl-console-tab.js';

export default function show(container: HTMLElement): Promise<void> {
  return showElement(container, 'tl-console-tab');
}
