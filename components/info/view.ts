import { describePage } from '../../src/info/report.js';
import type { InfoRows } from '../../src/overlay/types.js';
import { showElement } from '../ui/show-element.js';
import './tl-info-tab.js';
import type { InfoTab } from './tl-info-tab.js';

export function showInfo(container: HTMLElement, rows: () => InfoRows): Promise<void> {
  return showElement<InfoTab>(container, 'tl-info-tab', { facts: () => describePage(rows()) });
}
