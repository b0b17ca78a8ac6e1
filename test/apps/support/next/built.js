// What `next build` has to do besides the scenario, with either bundler.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { shows } from '../scenario.js';
import { send } from '../servers.js';

const warnings = (app) => app.read('build.log').match(/tweaklens: .*/g) ?? [];

function hasNoRoute(app) {
  it('has no route of ours', async () => {
    // The request reaches the app, whose proxy refuses it if there is one.
    const expected = existsSync(join(app.folder, 'proxy.js')) ? 401 : 404;
    assert.equal((await send(`${app.server.origin}/__tweaklens/remote.js`)).status, expected);
  });
}

export function inProduction(app, appRouterHome = '/') {
  it('shows a server component’s default, with no path or hint on the server or in its source maps', async () => {
    await shows(await app.open(appRouterHome), '#size', '32');
    const files = readdirSync(join(app.folder, '.next/server'), { recursive: true });
    const read = (name) => app.read(join('.next/server', name));
    const leaks = files.filter(
      (name) => /\.(js|map)$/.test(name) && /Hero\/Size|must not ship/.test(read(name)),
    );
    assert.deepEqual([leaks, warnings(app)], [[], []]);
  });
  hasNoRoute(app);
}

export function inStaging(app) {
  it('says once that it holds the overlay', () => {
    assert.deepEqual(warnings(app), [
      'tweaklens: enabled is true, so this production build includes the overlay. Do not ship it to users.',
    ]);
  });
  hasNoRoute(app);
}
