import { getSetup } from '../../../src/base/setup.js';
import { describePage } from '../../../src/tools/info/report.js';
import { showElement, type ViewContext } from '../../ui/element/show-element.js';
import './tl-info-tab.js';
import type { InfoTab } from './tl-info-tab.js';

export default function show(container: HTMLElement, { overlay }: ViewContext): Promise<void> {
  const facts = () => describePage(overlay?.infoRows ?? getSetup()?.options.info ?? {});
  return showElement<InfoTab>(container, 'tl-info-tab', { facts });
}
