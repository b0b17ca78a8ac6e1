import { elementView } from '../../ui/element/show-element.js';

export const measureTool = {
  title: 'Measure',
  icon: 'M1.5 4.5h13v7h-13zM4.75 4.5V7M8 4.5v3.5M11.25 4.5V7',
  drawsOnPage: true,
  load: () => import('./tl-measure-tab.js').then(elementView('tl-measure-tab')),
};
