import { showElement } from '../../ui/element/show-element.js';
import './tl-inspect-tab.js';

export default function show(container: HTMLElement): Promise<void> {
  return showElement(container, 'tl-inspect-tab');
}
