import { inProduction, inStaging } from './support/next/built.js';
import { nextWith } from './support/next/commands.js';
import { underDev } from './support/next/under-dev.js';
import { scenario } from './support/scenario.js';

scenario('Next.js with Turbopack and the App Router', {
  ...nextWith('--turbopack'),
  more: (app) => underDev(app, { home: '/', other: '/classic' }),
  moreInProduction: inProduction,
  moreInStaging: inStaging,
});
