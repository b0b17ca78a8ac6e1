import { scenario } from './support/scenario.js';

scenario('Astro, with view transitions', {
  app: 'astro',
  newNode: true,
  dev: 'astro dev --host 127.0.0.1 --port $PORT',
  build: 'astro build',
  serve: 'node dist/server/entry.mjs',
  config: 'astro.config.js',
  source: 'src/pages/index.astro',
  output: ['dist'],
});
