import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';
import { ADDRESS, VITE } from './support/vite.js';

scenario('React Router', {
  ...VITE,
  app: 'react-router',
  newNode: true,
  dev: `react-router dev ${ADDRESS}`,
  build: 'react-router build',
  serve: 'react-router-serve build/server/index.js',
  source: 'app/home.jsx',
  styles: 'app/home.css',
  output: ['build'],
  ...serverValues({ source: 'app/hall.server.js' }),
});
