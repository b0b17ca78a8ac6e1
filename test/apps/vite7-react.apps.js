import { scenario } from './support/scenario.js';
import { VITE } from './support/vite.js';

scenario('Vite 7 with React, its plugin listed first', {
  ...VITE,
  app: 'vite7-react',
  source: 'src/card.jsx',
});
