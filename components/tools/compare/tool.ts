import { showElement, type ViewContext } from '../../ui/element/show-element.js';
import type { CompareTab } from './tl-compare-tab.js';

export const compareTool = {
  title: 'Compare',
  icon: 'M2 2h8.5v8.5H2zM5.5 5.5H14V14H5.5z',
  drawsOnPage: true,
  load: () =>
    import('./tl-compare-tab.js').then(() => ({
      default: (container: HTMLElement, { overlay }: ViewContext) =>
        showElement<CompareTab>(container, 'tl-compare-tab', { overlay }),
    })),
  showDesigns: async () => (await import('./tl-design-layer.js')).designLayer(),
};
