import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  BASIC,
  button,
  changes,
  launcher,
  openApp,
  openPanel,
  overlayWindow,
  publishApp,
} from '../../../support/app.js';
import { eventually, newProfile, visit } from '../../../support/browser.js';

const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const seed = (items) =>
  `for (const [key, text] of Object.entries(${JSON.stringify(items)})) localStorage.setItem(key, text);`;

it('an edit is there at the first read after a reload at once, and a reset leaves nothing stored', async () => {
  const page = await openApp({ script: `${BASIC} window.first = radius.value;` });
  const thenReload = (work) =>
    Promise.all([page.waitForEvent('load'), page.evaluate(`${work}; location.reload()`)]);
  await thenReload('radius.set(20)');
  assert.equal(await page.evaluate(() => window.first), 20);
  assert.deepEqual(await stored(page), { 'tweaklens:v1::edit:Card/Radius': '20' });
  await thenReload('radius.reset()');
  assert.deepEqual([await page.evaluate(() => window.first), await stored(page)], [12, {}]);
});

it("saved edits are held against today's code, and what cannot be used is explained and kept", async () => {
  const items = {
    'tweaklens:v1::edit:Wide': '80',
    'tweaklens:v1::edit:Count': '"x"',
    'tweaklens:v1::edit:Torn': '{"cut',
    'tweaklens:v1::edit:Lazy/Gap': '4',
    'tweaklens:v2::edit:Wide': '{"from":"the future"}',
  };
  const page = await openPanel({
    before: seed(items),
    script: `window.values = [tweak.int('Wide', 1, { max: 64 }), tweak.int('Count', 2), tweak.int('Torn', 3)].map((t) => t.value);
      window.overlay = mountOverlay();`,
  });
  assert.deepEqual(await page.evaluate(() => window.values), [64, 2, 3]);
  await page
    .locator('[data-path=Count]')
    .getByText('The saved edit is not used: "x" is not a number')
    .waitFor();
  assert.deepEqual(await stored(page), items);
  assert.equal(await page.evaluate(() => window.tweak.int('Lazy/Gap', 0).value), 4);
  await button(page, 'Reset all').click();
  assert.deepEqual(Object.keys(await stored(page)), ['tweaklens:v2::edit:Wide']);
});

it('two tabs that edit in the same moment end with both edits, and follow resets', async () => {
  const [context, url] = [await newProfile(), await publishApp()];
  const tabs = [await visit(context, url), await visit(context, url)];
  await Promise.all([
    tabs[0].evaluate(() => window.radius.set(1)),
    tabs[1].evaluate(() => window.title.set('two')),
  ]);
  for (const tab of tabs) await eventually(() => changes(tab), { 'Card/Radius': 1, 'Card/Title': 'two' });
  await tabs[1].evaluate(() => window.radius.reset());
  await eventually(() => launcher(tabs[0]).textContent(), '1');
  await tabs[1].evaluate(() => localStorage.clear());
  await eventually(() => changes(tabs[0]), {});
});

it('apps that share an origin are kept apart by their meta tag', async () => {
  const context = await newProfile();
  const app = async (name) =>
    visit(context, await publishApp({ head: `<meta name="tweaklens-app" content="${name}">` }));
  await (await app('shop')).evaluate(() => window.radius.set(1));
  assert.deepEqual(await changes(await app('shop:edit')), {});
  assert.deepEqual(await changes(await app('shop')), { 'Card/Radius': 1 });
});

it('the offer to reload does so, and the window comes back once', async () => {
  const page = await openPanel({
    script: `${BASIC} window.first = tweak.bool('Mock', false, { reload: true }).value;`,
  });
  await page.getByRole('switch', { name: 'Mock' }).click();
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await page.getByRole('switch', { name: 'Mock', checked: true }).waitFor();
  assert.deepEqual(
    [await page.evaluate(() => window.first), await button(page, 'Reload').count()],
    [true, 0],
  );
  await page.reload();
  await launcher(page).waitFor();
  assert.equal(await overlayWindow(page).count(), 0);
});

describe('everything works in memory, and the panel says so, when storage is', () => {
  it('blocked', async () => {
    // What a browser does when cookies are blocked.
    const page = await openApp({
      before: () =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Denied', 'SecurityError');
          },
        }),
    });
    await launcher(page).click();
    await page.getByRole('switch').click();
    await page.getByText('Not saving: this browser’s storage is blocked').waitFor();
    assert.deepEqual(await changes(page), { 'Card/Compact': true });
  });

  it('full, and saves what it missed once there is room', async () => {
    const page = await openPanel();
    await page.evaluate(() => {
      for (let [size, key] = [2 ** 22, 0]; size >= 1;) {
        try {
          localStorage.setItem(String(key++), 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await page.getByRole('switch').click();
    await page.getByText('storage is full').waitFor();
    await page.evaluate(() => (localStorage.clear(), window.radius.set(1)));
    await page.getByText('storage is full').waitFor({ state: 'detached' });
    await page.reload();
    assert.deepEqual(await changes(page), { 'Card/Compact': true, 'Card/Radius': 1 });
  });
});
