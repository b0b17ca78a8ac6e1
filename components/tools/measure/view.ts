import { showElement } from '../../ui/element/show-element.js';
import './tl-measure-tab.js';

export default function show(container: HTMLElement): Promise<void> {
  return showElement(container, 'tl-measure-tab');
}
