import { inProduction, inStaging } from './support/next/built.js';
import { nextWith } from './support/next/commands.js';
import { underDev } from './support/next/under-dev.js';
import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';

const onServer = serverValues({ source: 'lib/hall.js', cached: '/api/cached' });

scenario('Next.js with Turbopack and the App Router', {
  ...nextWith('--turbopack'),
  more(app) {
    underDev(app, { home: '/', other: '/classic' });
    onServer.more(app);
  },
  moreInProduction(app) {
    inProduction(app);
    onServer.moreInProduction(app);
  },
  moreInStaging(app) {
    inStaging(app);
    onServer.moreInStaging(app);
  },
});
