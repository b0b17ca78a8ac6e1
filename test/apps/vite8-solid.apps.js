import { it } from 'node:test';
import { scenario } from './support/scenario.js';
import { savesVariables, VITE } from './support/vite.js';

const inWeb = (command) => `cd web && pnpm exec ${command}`;

scenario('Vite 8 with Solid, Tailwind and Sass, in a pnpm workspace', {
  app: 'vite8-solid',
  dev: inWeb(VITE.dev),
  build: inWeb(VITE.build),
  serve: inWeb(VITE.serve),
  config: 'web/vite.config.js',
  source: 'ui/card.jsx',
  styles: 'web/src/page.scss',
  output: ['web/dist'],
  more(app) {
    it("saves variables of Tailwind's theme and of Sass", () =>
      savesVariables(app, [
        ['--radius-card', 'web/src/theme.css'],
        ['--gutter', 'web/src/page.scss'],
      ]));
  },
});
