import { elementView } from '../../ui/element/show-element.js';

export const consoleTool = {
  title: 'Console',
  icon: 'M3 4l4 4-4 4M8.5 12H13',
  load: () => import('./tl-console-tab.js').then(elementView('tl-console-tab')),
};
