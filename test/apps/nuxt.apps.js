import { it } from 'node:test';
import { replaysAnOrder } from './support/replay.js';
import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';
import { hydratesWithEdits } from './support/styles.js';

const PAGE = 'app/pages/index.vue';
const onServer = serverValues({ source: 'server/hall.js', cached: '/api/cached' });

scenario('Nuxt', {
  app: 'nuxt',
  newNode: true,
  dev: { command: 'nuxt dev --host 127.0.0.1 --port $PORT', ready: /Nitro server built|[Rr]eady in/ },
  build: 'nuxt build',
  serve: 'node .output/server/index.mjs',
  config: 'nuxt.config.js',
  source: PAGE,
  output: ['.output'],
  ...onServer,
  more(app) {
    onServer.more(app);
    replaysAnOrder(app);
    it('hydrates with saved edits of a variable, a style and a text, and paints no default', (t) =>
      hydratesWithEdits(t, app, PAGE));
  },
});
