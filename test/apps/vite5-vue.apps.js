import { it } from 'node:test';
import { scenario } from './support/scenario.js';
import { PAGE_CHANGES, savesMarkup } from './support/tailwind.js';
import { savesVariables, VITE } from './support/vite.js';

scenario('Vite 5 with Vue, under a base', {
  ...VITE,
  app: 'vite5-vue',
  source: 'src/card.vue',
  home: '/shop/',
  more(app) {
    it('saves Tailwind classes, an inline style and text', () =>
      savesMarkup(app, '/shop/plans.html', {
        'src/plans/plans.vue': [...PAGE_CHANGES, ["'12px'", "'20px'"]],
        'src/plans/buy-button.vue': [['rounded-lg', 'rounded-xl']],
      }));
    it('saves a variable of a <style> block', () => savesVariables(app, [['--gutter', 'src/card.vue']]));
  },
});
