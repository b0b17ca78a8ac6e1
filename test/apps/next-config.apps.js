import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { run, writeFiles } from '../package/consumer.js';
import { typeInto } from '../support/app.js';
import { eventually } from '../support/browser.js';
import { overwrite } from '../support/watcher.js';
import { installApp } from './support/install.js';
import { nextWith } from './support/next/commands.js';
import { replacesLeva, replacesPanels } from './support/next/drop-in.js';
import { keepsOwnSetup, OWN_TURBOPACK } from './support/next/own-setup.js';
import { post } from './support/next/under-dev.js';
import { field, openPage, openPanel, shows } from './support/scenario.js';
import { send, startServer } from './support/servers.js';

describe('Next.js with Turbopack, in an app with a set-up of its own in next.config.ts', () => {
  const { dev, build, serve } = nextWith('--turbopack');
  const app = {
    read: (name) => readFileSync(join(app.folder, name), 'utf8'),
    open: (path) => openPage(app.server.origin + path),
  };
  before(async () => {
    Object.assign(app, await installApp({ app: 'next', copy: 'next-config' }));
    app.env.XDG_CACHE_HOME = `${app.folder}-cache`;
    rmSync(join(app.folder, 'next.config.mjs'));
    writeFiles(app.folder, OWN_TURBOPACK);
  });

  describe('under a dev server that was started from another folder', () => {
    before(async () => (app.server = await startServer(app, `cd pages && ${dev} ..`)));
    after(() => app.server?.stop());

    keepsOwnSetup(app);
    replacesPanels(app);
    replacesLeva(app);

    it('saves, naming the file from the app’s folder', async () => {
      const { text } = await post(app, 'save', { values: { 'Card/Radius': 14 } });
      assert.match(JSON.parse(text).written[0].where, /^components\/card\.jsx:\d+$/);
    });

    it("keeps one browser's value out of 'use cache', even if its request is the one to fill the cache", async () => {
      const hall = (seats) => `${seats} seats, 5 rows, closed`;
      const page = await app.open('/shop/hall');
      await openPanel(page);
      await typeInto(field(page, 'Seats'), '41');
      await shows(page, '#hall', hall(41));
      const ask = () => page.evaluate(async () => (await fetch('/shop/api/use-cache')).json());
      const first = await ask();
      assert.deepEqual([first.cached.hall, first.fresh], [hall(40), hall(41)]);
      const other = JSON.parse((await send(`${app.server.origin}/shop/api/use-cache`)).text);
      assert.deepEqual(other, { cached: first.cached, fresh: hall(40) });
      await eventually(
        app.server.printed,
        /Hall\/Seats has its default on the server, as it is read inside a cache/,
      );
    });

    it('follows the flags file, in the page and in the declarations', async (t) => {
      t.after(() => writeFiles(app.folder, { 'flags.json': OWN_TURBOPACK['flags.json'] }));
      const page = await app.open('/shop/own');
      await shows(page, '#own', 'HELLO open 3');
      // A page hydrates before it listens for hot updates.
      await page.waitForLoadState('networkidle');
      overwrite(join(app.folder, 'flags.json'), '{ "banners": 4, "coupons": true }');
      await shows(page, '#own', 'HELLO open 4');
      await eventually(() => app.read('flags.gen.js'), /coupons/);
    });
  });

  describe('built for production', () => {
    before(async () => {
      await run(app.folder, 'sh', ['-c', build], app.env);
      app.server = await startServer(app, serve);
    });
    after(() => app.server?.stop());

    keepsOwnSetup(app);

    it('reports what became of each call', () => {
      assert.match(app.read('build.log'), /app\/page\.jsx:\d+ {2}Hero\/Size: became its value/);
    });
  });
});
