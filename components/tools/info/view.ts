import type { InfoRows } from '../../../src/page/overlay/types.js';
import { describePage } from '../../../src/tools/info/report.js';
import { showElement } from '../../ui/element/show-element.js';
import './tl-info-tab.js';
import type { InfoTab } from './tl-info-tab.js';

export function showInfo(container: HTMLElement, rows: () => InfoRows): Promise<void> {
  return showElement<InfoTab>(container, 'tl-info-tab', { facts: () => describePage(rows()) });
}
