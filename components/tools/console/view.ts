import { showElement } from '../../ui/element/show-element.js';
import './tl-console-tab.js';

export default function show(container: HTMLElement): Promise<void> {
  return showElement(container, 'tl-console-tab');
}
