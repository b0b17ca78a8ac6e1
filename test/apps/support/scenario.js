// What a developer does with Tweaklens, in the same steps on every host.
//
// Each app's first page declares `tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' })` and shows it in
// #radius, has an action 'Card/Shout' whose body holds 'A body that must not ship', and links to a page "About" that
// has a heading "About" and links back to "Home".
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { run } from '../../package/consumer.js';
import { button, launcher, typeInto } from '../../support/app.js';
import { eventually, INSECURE_HOST, newProfile, PHONE, visit } from '../../support/browser.js';
import { inCopy } from '../../support/screen.js';
import { letWatcherRest, overwrite } from '../../support/watcher.js';
import { installApp } from './install.js';
import { keyIn, knowsItsSource, withSourceOf } from './marks.js';
import { send, startServer } from './servers.js';
import { savesAStyle } from './styles.js';

/** A framework compiles a page when it is first asked for. */
const PATIENCE = 90_000;
const MUST_NOT_SHIP = ['Card/Radius', 'must not ship', 'Open Tweaklens', '__tweaklens', 'data-tl-source'];

export const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });

/** Waits for an element's text, through any reload. */
export const shows = (page, selector, text) =>
  eventually(() => page.locator(selector).innerText({ timeout: 1000 }).catch(String), text, PATIENCE);

/** Opens a URL in a clean profile, and counts its page loads in `page.loads`. */
export async function openPage(url, profile) {
  const context = await newProfile(profile);
  context.setDefaultTimeout(PATIENCE);
  let loads = 0;
  context.on('request', (asked) => (loads += asked.isNavigationRequest() && !asked.redirectedFrom()));
  return Object.defineProperty(await visit(context, url), 'loads', { get: () => loads });
}

export async function openPanel(page) {
  await launcher(page).or(page.getByRole('searchbox')).waitFor();
  if (await launcher(page).isVisible()) await launcher(page).click();
}

function filesHolding(folder, text) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => /\.([cm]?js|html|rsc|json)$/.test(file) && statSync(file).isFile())
    .filter((file) => readFileSync(file, 'utf8').includes(text));
}

/**
 * @param host Besides what `installApp` takes:
 *   `dev`, `build` and `serve`: shell commands. `serve` runs what was built.
 *   `config`: the file with the line of set-up, and `staging`: that line's text, with what it is for staging.
 *   `source`: the file that declares Card/Radius. `output`: the folders of what is deployed. `home`: the first page.
 *   `markup`: the file with #radius, if that is not `source`.
 *   `styles`: the file with its rule, if that is not `source`.
 *   `prepare(app)`: changes the installed copy before anything runs.
 *   `more(app)`: further tests under the dev server. `moreInProduction` and `moreInStaging` are the same for builds.
 */
export function scenario(title, host) {
  const { source, home = '/', staging = ['tweaklens()', 'tweaklens({ enabled: true })'] } = host;
  const app = {
    read: (name) => readFileSync(join(app.folder, name), 'utf8'),
    // Some hosts answer any write with a reload, which would hit the next test's page.
    write(name, text) {
      const file = join(app.folder, name);
      if (!existsSync(file)) return writeFileSync(file, text);
      if (app.read(name) === text) return;
      // Under the others, a pause would split two files that change together into two builds.
      if (!['next', 'webpack', 'rspack'].includes(host.app)) letWatcherRest();
      overwrite(file, text);
    },
    open: (path = home, profile) => openPage(app.server.origin + path, profile),
  };
  const withRadius = (text, radius) => text.replace(/('Card\/Radius', )\d+/, `$1${radius}`);
  const serving = (command, prepare) => {
    before(async () => {
      await prepare?.();
      app.server = await startServer(app, command);
    });
    after(() => app.server?.stop());
  };
  const build = () => run(app.folder, 'sh', ['-c', host.build], app.env);
  let original;
  let keyUnderDev;

  describe(title, () => {
    before(async () => {
      Object.assign(app, await installApp(host));
      host.prepare?.(app);
      original = app.read(source);
      // Beside the app, so that no watcher sees them change.
      app.env.XDG_CACHE_HOME = `${app.folder}-cache`;
      app.env.LAUNCH_EDITOR = `${app.folder}-editor`;
      writeFileSync(app.env.LAUNCH_EDITOR, '#!/bin/sh\necho "$@" > "$0.txt"', { mode: 0o755 });
      writeFileSync(`${app.env.LAUNCH_EDITOR}.txt`, '');
    });

    describe('under its dev server', () => {
      serving(host.dev);

      it('starts cold with no error and no extra reload, and an edit lasts through navigation and a reload', async () => {
        const page = await app.open();
        await openPanel(page);
        await typeInto(field(page, 'Radius'), '20');
        await shows(page, '#radius', '20');
        assert.equal(page.loads, 1);
        await page.getByRole('link', { name: 'About' }).click();
        await page.getByRole('heading', { name: 'About' }).waitFor();
        await openPanel(page);
        assert.equal(await page.locator('tl-overlay').count(), 1);
        await page.getByRole('link', { name: 'Home' }).click();
        await shows(page, '#radius', '20');
        await page.reload();
        await shows(page, '#radius', '20');
        assert.deepEqual(page.warnings, []);
        // As SvelteKit lists the plugins that it warns of.
        assert.doesNotMatch(app.server.printed(), /^ *- tweaklens/m);
      });

      it('opens the declaration in the editor, saves to it, and follows a change of the file', async () => {
        const page = await app.open();
        await openPanel(page);
        await field(page, 'Radius').press('Alt+Enter');
        const line = original.slice(0, original.indexOf('Card/Radius')).split('\n').length;
        const opened = () =>
          readFileSync(`${app.env.LAUNCH_EDITOR}.txt`, 'utf8').trim().split(' ').slice(0, 2);
        await eventually(opened, [join(app.folder, source), String(line)]);

        await typeInto(field(page, 'Radius'), '24');
        await button(page, 'Save to source').click();
        await eventually(() => app.read(source), withRadius(original, 24));
        await page.getByText('Wrote 1 value').waitFor();
        await page.getByText('No changes').waitFor();
        await shows(page, '#radius', '24');

        app.write(source, original);
        await shows(page, '#radius', '12');
        await openPanel(page);
        await eventually(() => field(page, 'Radius').inputValue().catch(String), '12');
        assert.deepEqual(page.warnings, []);
      });

      it('refuses another origin and a device that is not paired, and Remote drives one that is', async () => {
        await eventually(app.server.printed, /Remote: /);
        const link = new URL(/Remote: (\S+)/.exec(app.server.printed())[1]);
        const route = `http://127.0.0.1:${link.port}${link.pathname}`;
        const lan = `http://${INSECURE_HOST}:${link.port}`;
        const body = JSON.stringify({ values: { 'Card/Radius': 1 } });
        const local = { 'content-type': 'application/json', origin: new URL(route).origin };
        for (const more of [
          { origin: 'http://other.test' },
          { origin: 'http://localhost:1' },
          { origin: lan, host: new URL(lan).host },
          { 'x-forwarded-for': '192.0.2.1' },
        ]) {
          const { status } = await send(`${route}save`, {
            method: 'POST',
            headers: { ...local, ...more },
            body,
          });
          assert.equal(status, 403, JSON.stringify(more));
        }
        assert.equal(app.read(source), original);

        const phone = await openPage(`${lan}${link.pathname}pair${link.search}`, PHONE);
        await phone.goto(`http://${INSECURE_HOST}:${app.server.port}${home}`);
        await launcher(phone).waitFor();
        const desk = await openPage(route + link.search);
        await typeInto(field(desk, 'Radius'), '33');
        await shows(phone, '#radius', '33');
        await eventually(() => inCopy(desk, (copy) => copy.querySelector('#radius').textContent), '33');
        await button(desk, 'Record').click();
        await button(desk, 'Stop recording').click();
        await desk.getByRole('combobox', { name: 'Flow' }).waitFor();
        assert.deepEqual(desk.warnings, []);
      });

      it('tells where an element is written, and its key stays when lines move', async (t) => {
        t.after(() => app.write(source, original));
        const page = await app.open();
        // Once it is hydrated, which would keep the attributes of older HTML.
        await openPanel(page);
        await typeInto(field(page, 'Radius'), '20');
        await shows(page, '#radius', '20');
        keyUnderDev = await keyIn(page);
        app.write(source, withSourceOf(original));
        await page.waitForFunction(() => globalThis.sourceOf);
        await eventually(() => knowsItsSource(page, app, host).then(() => true, String));
        const fresh = await app.open();
        await knowsItsSource(fresh, app, host);
        assert.deepEqual([await keyIn(fresh), fresh.warnings], [keyUnderDev, []]);
        app.write(source, original);
        await shows(await app.open(), '#radius', '12');
      });

      it('keeps an edit of a style through a reload, saves it to its rule, and takes that back', (t) =>
        savesAStyle(t, app, host, PATIENCE));

      host.more?.(app);
    });

    describe('built for production', () => {
      serving(host.serve, () => (app.write(source, original), build()));

      it('holds no overlay, path, hint or action body, and shows the default', async () => {
        const folders = host.output.map((name) => join(app.folder, name));
        assert.ok(folders.every(existsSync));
        assert.ok(folders.some((folder) => filesHolding(folder, 'radius').length));
        for (const text of MUST_NOT_SHIP)
          assert.deepEqual(
            folders.flatMap((folder) => filesHolding(folder, text)),
            [],
            text,
          );
        const page = await app.open();
        await shows(page, '#radius', '12');
        await page.getByRole('link', { name: 'About' }).click();
        await page.getByRole('heading', { name: 'About' }).waitFor();
        assert.deepEqual([await page.locator('tl-overlay').count(), page.warnings], [0, []]);
      });

      host.moreInProduction?.(app);
    });

    describe('built for staging', () => {
      serving(host.serve, () => {
        assert.ok(app.read(host.config).includes(staging[0]));
        app.write(host.config, app.read(host.config).replace(...staging));
        app.write(source, withSourceOf(original));
        return build();
      });

      it('has the overlay, and keeps an edit', async () => {
        const page = await app.open();
        await openPanel(page);
        await typeInto(field(page, 'Radius'), '20');
        await button(page, 'Copy as code').waitFor();
        await page.reload();
        await shows(page, '#radius', '20');
        assert.deepEqual(page.warnings, []);
      });

      it('tells where an element is written, by the same key as under the dev server', async () => {
        const page = await app.open();
        await knowsItsSource(page, app, host);
        if (keyUnderDev) assert.equal(await keyIn(page), keyUnderDev);
      });

      host.moreInStaging?.(app);
    });
  });
}
