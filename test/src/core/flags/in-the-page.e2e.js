import assert from 'node:assert/strict';
import { it } from 'node:test';
import { launchScript } from '../../../../src/entries/testing/index.js';
import {
  axeViolations,
  BASIC,
  button,
  changes,
  launcher,
  openApp,
  openPanel,
  publish,
} from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';

const FLAGS = `import { flag, setProviders, jsonProvider, remoteProvider } from 'tweaklens/flags';`;
const stored = (page) => page.evaluate(() => JSON.stringify({ ...localStorage }));

it('a row says which layer won, shows each, and can be forced to the same value and filtered', async () => {
  const script = `${FLAGS} ${BASIC} window.banners = flag.int('Promo/Banners', 3); flag.bool('Promo/Other', true);
    setProviders([jsonProvider({}, { name: 'empty' }), jsonProvider({ promo_banners: 5 }, { name: 'config' })]);`;
  const page = await openPanel({ script });
  const row = page.locator('[data-path="Promo/Banners"]');
  await row.getByText('Follows config').click();
  assert.equal(
    (await row.locator('dl').innerText()).replace(/\s+/g, ' '),
    'test – edit – empty – config 5 default 3',
  );
  await button(page, 'Force Banners').click();
  assert.deepEqual([await changes(page), await axeViolations(page)], [{ 'Promo/Banners': 5 }, []]);
  await page.reload();
  await launcher(page).click();
  await page.getByRole('switch', { name: 'Only forced flags' }).click();
  await row.getByText('Forced').waitFor();
  assert.equal(await page.locator('[data-path]').count(), 1);
  await button(page, 'Follow Banners').click();
  await page.getByText('No flag is forced').waitFor();
});

it('the open panel asks an onDemand provider nothing, and shows the answer once the app has read it', async () => {
  const script = `${FLAGS} ${BASIC} window.banners = flag.int('Promo/Banners', 3); window.asked = 0;
    setProviders([{ name: 'service', onDemand: true, get: () => (asked++, 5) }]);`;
  const page = await openPanel({ script });
  const row = page.locator('[data-path="Promo/Banners"]');
  await row.getByText('Not read by the app yet').click();
  assert.equal(await page.evaluate(() => window.banners.value), 5);
  await row.getByText('Follows service').waitFor();
  assert.deepEqual(
    [await row.getByRole('spinbutton').inputValue(), await page.evaluate(() => window.asked)],
    ['5', 1],
  );
});

it('the last reply is there at the first read, offline too, but never what must not be stored, and can be cleared', async () => {
  publish('/remote.json', '{ "banners": 5, "token": "s3cret" }');
  const script = `${FLAGS} window.remote = remoteProvider('/remote.json'); window.ready = setProviders([remote]);
    window.banners = flag.int('Banners', 3); window.first = banners.value;
    window.declareToken = () => flag.string('Token', '', { persist: false });`;
  const page = await openApp({ script });
  await page.evaluate(() => window.ready);
  assert.doesNotMatch(await stored(page), /s3cret/);
  assert.equal(await page.evaluate(() => window.declareToken().value), 's3cret');
  await page.evaluate(() => window.declareToken().set('f0rced'));
  assert.doesNotMatch(await stored(page), /s3cret|f0rced/);

  publish('/remote.json', '{ "banners": 6 }');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await eventually(() => page.evaluate(() => window.banners.value), 6);
  await page.route('**/remote.json', (route) => route.abort());
  await page.reload();
  assert.equal(await page.evaluate(() => window.ready.then(() => window.first)), 6);
  assert.equal(await page.evaluate(() => (window.remote.clear(), window.banners.value)), 3);
  assert.equal(await stored(page), '{}');
});

it('launchScript wins from the first read, is never saved, and can hide the overlay', async () => {
  const page = await openApp({
    script: `${FLAGS} ${BASIC} window.first = [radius.value, flag.int('Banners', 3).source, tweak.spring('Enter').value.bounce];`,
  });
  await page.evaluate(() => window.radius.set(20));
  const before = await stored(page);
  await page.addInitScript(launchScript({ 'Card/Radius': 1, Enter: { bounce: 0 } }));
  await page.addInitScript(launchScript({ Banners: 0 }, { overlay: false }));
  await page.reload();
  assert.deepEqual(
    [await page.evaluate(() => window.first), await stored(page), await page.locator('tl-overlay').count()],
    [[1, 'test', 0], before, 0],
  );
});
