import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';

scenario('Astro, with view transitions', {
  app: 'astro',
  newNode: true,
  // The flag keeps it in the foreground, where the test can stop it.
  dev: 'astro dev --ignore-lock --host 127.0.0.1 --port $PORT',
  build: 'astro build',
  serve: 'node dist/server/entry.mjs',
  config: 'astro.config.js',
  source: 'src/pages/index.astro',
  output: ['dist'],
  ...serverValues({ source: 'src/hall.js', reloads: true }),
});
