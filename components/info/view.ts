import type { InfoRows } from '../../src/overlay/types.js';
import { showElement } from '../ui/show-element.js';
import './tl-info-panel.js';
import type { InfoPanel } from './tl-info-panel.js';

export function showInfo(container: HTMLElement, rows: () => InfoRows): Promise<void> {
  return showElement<InfoPanel>(container, 'tl-info-panel', { rows });
}
