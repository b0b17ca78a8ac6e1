import type { ToolContext } from '../../../src/page/overlay/types.js';
import { showElement, type ViewContext } from '../../ui/element/show-element.js';
import type { ReplayTab } from './tl-replay-tab.js';

export const replayTool = {
  title: 'Record',
  icon: 'M2 8a6 6 0 1012 0A6 6 0 102 8M6.25 8a1.75 1.75 0 103.5 0 1.75 1.75 0 10-3.5 0M7.5 8h1M8 7.5v1',
  drawsOnPage: true,
  load: () =>
    import('./tl-replay-tab.js').then(() => ({
      default: (container: HTMLElement, { overlay }: ViewContext) =>
        showElement<ReplayTab>(container, 'tl-replay-tab', { overlay }),
    })),
  resume: async (context: ToolContext) => (await import('./tl-replay-bar.js')).resume(context),
};
