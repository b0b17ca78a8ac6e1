export const infoTool = {
  title: 'Info',
  icon: 'M1.75 8a6.25 6.25 0 1012.5 0 6.25 6.25 0 10-12.5 0M8 7.5V11M8 5v.01',
  load: () => import('./view.js'),
};
