import assert from 'node:assert/strict';
import { changes, launcher, overlayWindow } from '../support/app.js';
import { pointIn } from '../support/browser.js';

const EVENTS =
  'pointerdown mousedown pointerup mouseup click keydown keypress keyup beforeinput input focus blur focusin focusout submit';

/** Starts logging what the page's own listeners would hear, in both phases. Returns the function that reads the log. */
export async function eavesdrop(page) {
  await page.evaluate((types) => {
    window.heard = [];
    for (const type of types.split(' ')) {
      const log = (event) =>
        event.target === window || window.heard.push(`${type} ${event.target.localName}`);
      document.addEventListener(type, log, true);
      window.addEventListener(type, log);
    }
  }, EVENTS);
  return () => page.evaluate(() => window.heard.splice(0));
}

/** Clicks where the element is painted, whatever may lie over it. */
export async function clickAt(locator, across) {
  await locator.waitFor();
  const { x, y } = await pointIn(locator, across);
  await locator.page().mouse.click(x, y);
}

/** Opens the overlay if need be, works it with a real mouse and real keys, and checks that the page heard nothing. */
export async function assertUsable(page) {
  const heard = await eavesdrop(page);
  await page.evaluate(() => window.tweakStore.reset());
  if (!(await overlayWindow(page).count())) await clickAt(launcher(page));
  await clickAt(page.getByRole('slider', { name: 'Radius' }), 0.5);
  await clickAt(page.getByRole('switch', { name: 'Compact' }));
  await page.keyboard.press('Tab');
  await page.keyboard.type('hi w');
  await page.keyboard.press('Enter');
  assert.deepEqual(await changes(page), { 'Card/Radius': 50, 'Card/Compact': true, 'Card/Title': 'hi w' });
  assert.deepEqual(await heard(), []);
}
