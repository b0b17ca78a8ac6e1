import { elementView } from '../../ui/element/show-element.js';

export const compareTool = {
  title: 'Compare',
  icon: 'M2 2h8.5v8.5H2zM5.5 5.5H14V14H5.5z',
  drawsOnPage: true,
  load: () => import('./tl-compare-tab.js').then(elementView('tl-compare-tab')),
  showDesigns: async () => (await import('./tl-design-layer.js')).designLayer(),
};
