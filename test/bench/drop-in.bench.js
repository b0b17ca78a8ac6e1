import { it } from 'node:test';
import { race } from './race.js';

it('the drop-in beside lil-gui: build 1,000 controllers and paint', async (t) => {
  const timed = 'show(1000)';
  await race(t, {
    'drop-in, closed as it starts': { timed },
    'drop-in, with the window open': {
      timed: `(${timed}, mountOverlay().open('tweaks'))`,
      first: ['mountOverlay().open().then(() => mountOverlay().close())'],
    },
    'lil-gui': { timed },
  });
});
