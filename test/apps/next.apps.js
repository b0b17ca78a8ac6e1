import { it } from 'node:test';
import { inProduction, inStaging } from './support/next/built.js';
import { nextWith } from './support/next/commands.js';
import { underDev } from './support/next/under-dev.js';
import { seesRequests } from './support/network.js';
import { replaysAnOrder } from './support/replay.js';
import { scenario } from './support/scenario.js';
import { serverValues } from './support/server-values.js';
import { hydratesWithEdits } from './support/styles.js';
import { PAGE_CHANGES, savesMarkup } from './support/tailwind.js';

const onServer = serverValues({ source: 'lib/hall.js', cached: '/api/cached' });

scenario('Next.js with Turbopack and the App Router', {
  ...nextWith('--turbopack'),
  more(app) {
    underDev(app, { home: '/', other: '/classic' });
    onServer.more(app);
    replaysAnOrder(app);
    it('lists a request of axios with its line, and answers it by a rule after a reload', (t) =>
      seesRequests(t, app, 'components/card.jsx'));
    it('hydrates with saved edits of a variable, a style and a text, and paints no default', (t) =>
      hydratesWithEdits(t, app, nextWith('--turbopack').styles));
    it('saves Tailwind classes, an inline style and text, also from a server component', () =>
      savesMarkup(app, '/plans', {
        'app/plans/page.jsx': [...PAGE_CHANGES, ['marginTop: 12', 'marginTop: 20']],
        'components/button.jsx': [['rounded-lg', 'rounded-xl']],
      }));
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
