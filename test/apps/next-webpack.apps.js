import { writeFiles } from '../package/consumer.js';
import { inProduction, inStaging } from './support/next/built.js';
import { nextWith } from './support/next/commands.js';
import { replacesPanels } from './support/next/drop-in.js';
import { keepsOwnSetup, OWN_WEBPACK } from './support/next/own-setup.js';
import { underDev } from './support/next/under-dev.js';
import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';

const home = '/shop/classic';
const onServer = serverValues({ source: 'lib/hall.js', page: `${home}/hall`, cached: '/shop/api/cached' });

scenario('Next.js with webpack and the Pages Router, in an app with a set-up of its own', {
  ...nextWith('--webpack'),
  home,
  // Next.js prefers this name to next.config.mjs.
  config: 'next.config.js',
  staging: ['{ replace: true }', '{ replace: true, enabled: true }'],
  prepare: (app) => writeFiles(app.folder, OWN_WEBPACK),
  more(app) {
    underDev(app, { home, other: '/shop', base: '/shop' });
    keepsOwnSetup(app);
    onServer.more(app);
    replacesPanels(app);
  },
  moreInProduction(app) {
    inProduction(app, '/shop');
    keepsOwnSetup(app);
    onServer.moreInProduction(app);
  },
  moreInStaging(app) {
    inStaging(app);
    onServer.moreInStaging(app);
  },
});
