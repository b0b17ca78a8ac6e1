import { elementView } from '../../ui/element/show-element.js';

export const inspectTool = {
  title: 'Inspect',
  icon: 'M13 6V2.5H2.5V13H6M8 8l6 2.2-2.6 1.2L10.2 14z',
  drawsOnPage: true,
  load: () => import('./tl-inspect-tab.js').then(elementView('tl-inspect-tab')),
};
