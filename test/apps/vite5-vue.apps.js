import { it } from 'node:test';
import { scenario } from './support/scenario.js';
import { savesVariables, VITE } from './support/vite.js';

scenario('Vite 5 with Vue, under a base', {
  ...VITE,
  app: 'vite5-vue',
  source: 'src/card.vue',
  home: '/shop/',
  more(app) {
    it('saves a variable of a <style> block', () => savesVariables(app, [['--gutter', 'src/card.vue']]));
  },
});
