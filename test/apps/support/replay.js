import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button } from '../../support/app.js';
import { assertPlays, recorded } from '../../support/replaying.js';

/** For an app with a page /order. The steps after its link that loads the page meet a form that has yet to hydrate. */
export const replaysAnOrder = (app) =>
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
