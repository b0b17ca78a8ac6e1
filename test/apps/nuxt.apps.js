import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';

scenario('Nuxt', {
  app: 'nuxt',
  newNode: true,
  dev: { command: 'nuxt dev --host 127.0.0.1 --port $PORT', ready: /Nitro server built|[Rr]eady in/ },
  build: 'nuxt build',
  serve: 'node .output/server/index.mjs',
  config: 'nuxt.config.js',
  source: 'app/pages/index.vue',
  output: ['.output'],
  ...serverValues({ source: 'server/hall.js', cached: '/api/cached' }),
});
