import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button } from '../../support/app.js';
import { eventually } from '../../support/browser.js';
import { assertPlays, recorded } from '../../support/replaying.js';

/** For an app with a page /order. The steps after its link that loads the page meet a form that has yet to hydrate. */
export function replaysAnOrder(app) {
  it('records an order through a page load and a route, and replays it', async () => {
    const hydrated = (page) => page.waitForFunction(() => window.record);
    const open = async () => {
      const page = await app.open('/order');
      await hydrated(page);
      await page.evaluate(() => (sessionStorage.orders = ''));
      return page;
    };
    const first = await open();
    const flow = await recorded(first, async () => {
      await first.getByRole('link', { name: 'Start again' }).click();
      await first.waitForURL('**/order?again');
      await hydrated(first);
      await first.getByLabel('Name').pressSequentially('Ada');
      await button(first, 'More').dblclick();
      await button(first, 'Order').click();
      await first.locator('form').getByRole('link', { name: 'About' }).click();
      await first.getByRole('heading', { name: 'About' }).waitFor();
    });

    const page = await open();
    await page.evaluate((given) => void window.replay(given), flow);
    await page.waitForURL('**/order?again');
    await hydrated(page);
    await assertPlays(page, flow);
    assert.equal(await page.evaluate(() => sessionStorage.orders + location.pathname), ' Ada 2/about');
    assert.deepEqual(page.warnings, []);
  });

  it('records an order in the Record tab, plays it, and runs it after a reload', async () => {
    const page = await app.open('/order');
    await page.waitForFunction(() => window.record);
    await page.evaluate(() => (sessionStorage.orders = ''));
    await button(page, 'Open Tweaklens').click();
    await page.getByRole('tab', { name: 'Record' }).click();
    await button(page, 'Start recording').click();
    await page.getByLabel('Name', { exact: true }).pressSequentially('Ada');
    await button(page, 'More').click();
    await button(page, 'Order').click();
    await page.locator('form').getByRole('link', { name: 'About' }).click();
    await page.getByRole('heading', { name: 'About' }).waitFor();
    await page.getByRole('button', { name: /^Stop/ }).click();

    // A read fails while the run is loading a page.
    const state = () => page.evaluate(() => sessionStorage.orders + location.pathname).catch(String);
    await button(page, 'Play').click();
    await page.getByText('Passed', { exact: true }).waitFor();
    assert.equal(await state(), ' Ada 1 Ada 1/about');
    await page.getByRole('switch', { name: 'Run after every reload' }).click();
    await page.reload();
    await eventually(state, ' Ada 1 Ada 1 Ada 1/about', 30_000);
    assert.deepEqual(page.warnings, []);
  });
}
