import { writeFiles } from '../package/consumer.js';
import { inProduction, inStaging } from './support/next/built.js';
import { nextWith } from './support/next/commands.js';
import { keepsOwnSetup, OWN_WEBPACK } from './support/next/own-setup.js';
import { underDev } from './support/next/under-dev.js';
import { scenario } from './support/scenario.js';

const home = '/shop/classic';

scenario('Next.js with webpack and the Pages Router, in an app with a set-up of its own', {
  ...nextWith('--webpack'),
  home,
  // Next.js prefers this name to next.config.mjs.
  config: 'next.config.js',
  prepare: (app) => writeFiles(app.folder, OWN_WEBPACK),
  more(app) {
    underDev(app, { home, other: '/shop', base: '/shop' });
    keepsOwnSetup(app);
  },
  moreInProduction(app) {
    inProduction(app, '/shop');
    keepsOwnSetup(app);
  },
  moreInStaging: inStaging,
});
