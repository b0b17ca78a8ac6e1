import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BASIC, openPanel } from '../../support/app.js';
import { eventually, fingers, PHONE, pointIn } from '../../support/browser.js';

const phone = (width) => ({ ...PHONE, viewport: { width, height: 740 } });
const TWELVE = `window.options = { tools: Array.from({ length: 12 }, (_, n) => ({
  id: 'own-' + n, title: n % 2 ? 'Cart ' + n : 'Subscriptions and invoices of customer ' + n,
  load: async () => ({ default() {} }),
})) }; ${BASIC}`;

/** Stands for a narrow or a wide font, whichever the machine has. */
const spaceLetters = (page, spacing) =>
  page.locator('.stage').evaluate((stage, css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    stage.querySelector('tl-window').shadowRoot.adoptedStyleSheets.push(sheet);
  }, `* { letter-spacing: ${spacing}px }`);

const measure = (page) =>
  page.getByRole('tablist').evaluate((tabs) => {
    const [list, chosen, close] = [
      tabs,
      tabs.querySelector('[aria-selected=true]'),
      tabs.parentNode.lastElementChild,
    ].map((element) => element.getBoundingClientRect());
    return {
      scrolls: tabs.scrollWidth > tabs.clientWidth,
      smallest: Math.min(...[...tabs.children].flatMap((tab) => [tab.offsetWidth, tab.offsetHeight])),
      inView: chosen.left > list.left - 1 && chosen.right < list.right + 1 && close.right <= innerWidth,
    };
  });
const scrolled = (page) => page.getByRole('tablist').evaluate((tabs) => tabs.scrollLeft);

it('at 360 px the built-in tabs scroll, large enough for a finger, with the chosen one in view in any font', async () => {
  const page = await openPanel({ profile: phone(360) }, 'compare');
  for (const spacing of [-2, 0, 6]) {
    await spaceLetters(page, spacing);
    for (const id of ['tweaks', 'replay', 'info']) {
      await page.evaluate((tool) => window.overlay.open(tool), id);
      assert.deepEqual(
        await measure(page),
        { scrolls: true, smallest: 40, inView: true },
        `${id}, ${spacing}px`,
      );
    }
  }
});

it('at 320 px, eighteen tabs scroll under a finger, and the chosen one is in view', async () => {
  const page = await openPanel({ profile: phone(320), script: TWELVE });
  const tabs = page.getByRole('tablist');
  await (await fingers(page)).swipe(await pointIn(tabs, 0.9), await pointIn(tabs, 0.1));
  await eventually(async () => (await scrolled(page)) > 100);
  await spaceLetters(page, 4);
  for (const id of ['own-11', 'own-4', 'tweaks', 'own-10']) {
    await page.evaluate((tool) => window.overlay.open(tool), id);
    assert.deepEqual(await measure(page), { scrolls: true, smallest: 40, inView: true }, id);
  }
});

it('a wheel scrolls the tabs, and the chosen one stays in view when the window narrows', async () => {
  const page = await openPanel({ script: TWELVE, body: '<div style="height: 300vh"></div>' });
  await page.getByRole('tab', { name: 'Inspect' }).hover();
  await page.mouse.wheel(0, 120);
  await eventually(() => scrolled(page), 120);
  await page.evaluate(() => window.overlay.open('own-10'));
  await page.getByRole('button', { name: 'Resize window' }).press('Shift+ArrowLeft');
  assert.deepEqual([(await measure(page)).inView, await page.evaluate(() => scrollY)], [true, 0]);
});
