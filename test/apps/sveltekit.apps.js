import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';
import { VITE } from './support/vite.js';

scenario('SvelteKit', {
  ...VITE,
  app: 'sveltekit',
  newNode: true,
  serve: 'node build',
  source: 'src/routes/+page.svelte',
  output: ['build'],
  ...serverValues({ source: 'src/hall.js' }),
});
