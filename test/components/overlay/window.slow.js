import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  axeViolations,
  BASIC,
  publishLibrary,
  button,
  changes,
  clipboard,
  launcher,
  openApp,
  openPanel,
  overlayWindow,
} from '../../support/app.js';
import { dragMouse, eventually, fingers, painted, PHONE, pointIn } from '../../support/browser.js';

const MANY = `${BASIC} for (let n = 0; n < 40; n++) tweak.int('Many/N' + n, 0);`;
const isOpen = (page) => page.evaluate(() => window.overlay.isOpen);
const dragBy = async (locator, dx, dy) => {
  const from = await pointIn(locator);
  await dragMouse(locator.page(), from, { x: from.x + dx, y: from.y + dy });
};

describe('the window', () => {
  it('remembers its place, size and tab', async () => {
    const page = await openPanel({ script: MANY });
    const start = await overlayWindow(page).boundingBox();
    await dragBy(button(page, 'Resize window'), 0, -300);
    await dragBy(button(page, 'Move window'), -400, 100);
    await dragBy(page.locator('.grip.w'), -60, 0);
    await page.getByRole('tab', { name: 'Info' }).click();
    const expected = {
      x: start.x - 460,
      y: start.y + 100,
      width: start.width + 60,
      height: start.height - 300,
    };
    assert.deepEqual(await overlayWindow(page).boundingBox(), expected);
    await page.reload();
    await launcher(page).click();
    await page.getByRole('tabpanel', { name: 'Info' }).waitFor();
    assert.deepEqual(await overlayWindow(page).boundingBox(), expected);
  });

  it('moves and resizes by keyboard, and cannot be pushed out of view', async () => {
    const page = await openPanel();
    const start = await overlayWindow(page).boundingBox();
    await button(page, 'Move window').press('Shift+ArrowLeft');
    await button(page, 'Resize window').press('ArrowRight');
    const { x, width } = await overlayWindow(page).boundingBox();
    assert.deepEqual([x, width], [start.x - 100, start.width + 10]);
    await dragBy(button(page, 'Move window'), -900, 720);
    const box = await overlayWindow(page).boundingBox();
    assert.ok(box.x >= 0 && box.y + box.height <= 760);
  });

  it('collapses to its title bar, and a tab brings it back', async () => {
    const page = await openPanel();
    await button(page, 'Collapse').click();
    assert.equal((await overlayWindow(page).boundingBox()).height, 42);
    await page.getByRole('tab', { name: 'Tweaks' }).click();
    await page.getByRole('searchbox').waitFor();
  });

  for (const [theme, colorScheme, background] of [
    ['auto', 'light', 'rgb(255, 255, 255)'],
    ['auto', 'dark', 'rgb(23, 24, 28)'],
    ['dark', 'light', 'rgb(23, 24, 28)'],
    ['light', 'dark', 'rgb(255, 255, 255)'],
  ]) {
    it(`with the theme ${theme} on a ${colorScheme} system has its color, and no axe violation`, async () => {
      const script = `window.options = { theme: '${theme}' }; ${BASIC} radius.set(20);
        tweak.option('O', 'a', { options: ['a', 'b'], hint: 'Help' }); tweak.animation('Fade'); tweak.action('Go');`;
      const page = await openPanel({ profile: { colorScheme }, script });
      assert.equal(
        await overlayWindow(page).evaluate((element) => getComputedStyle(element).backgroundColor),
        background,
      );
      assert.deepEqual(await axeViolations(page), []);
      await page.evaluate(() => window.overlay.open('info'));
      assert.deepEqual(await axeViolations(page), []);
    });
  }
});

describe('the launcher', () => {
  it('is dragged without opening, slides to the nearer side, and stays there', async () => {
    const page = await openApp();
    await dragMouse(page, await pointIn(launcher(page)), { x: 400, y: 200 });
    const rounded = async () => Object.values(await pointIn(launcher(page))).map(Math.round);
    await eventually(rounded, [34, 200]);
    assert.equal(await isOpen(page), false);
    await page.reload();
    await eventually(rounded, [34, 200]);
  });

  it('counts the edits, and gets the focus back when it opened by keyboard', async () => {
    const page = await openApp();
    await page.evaluate(() => window.tweakStore.apply({ 'Card/Radius': 1, 'Card/Compact': true }));
    assert.equal(await launcher(page).textContent(), '2');
    await launcher(page).press('Enter');
    await page.getByRole('searchbox').press('Escape');
    assert.equal(await launcher(page).evaluate((element) => element.matches(':focus')), true);
  });
});

describe('on a phone', () => {
  it('the window is a sheet that leaves the app in view, with large rows, and a finger resizes it', async () => {
    const page = await openApp({
      profile: PHONE,
      script: `${BASIC} tweak.int('Tilt', 0, { min: -10, max: 10 });`,
    });
    await launcher(page).tap();
    const field = page.getByRole('spinbutton', { name: 'Tilt' });
    await field.tap();
    await page.keyboard.type('-5\n');
    assert.deepEqual(await changes(page), { Tilt: -5 });
    // The number pads of iOS have no minus sign.
    assert.equal(await field.getAttribute('inputmode'), 'text');
    assert.equal(await field.evaluate((input) => getComputedStyle(input).fontSize), '16px');
    assert.equal((await page.getByRole('slider', { name: 'Tilt' }).boundingBox()).height, 44);

    const sheet = await overlayWindow(page).boundingBox();
    assert.deepEqual(
      [sheet.x, sheet.width, Math.round(sheet.y + sheet.height), sheet.y > 844 * 0.4],
      [0, 390, 844, true],
    );
    const grip = await pointIn(button(page, 'Move window'));
    await (await fingers(page)).swipe(grip, { x: grip.x, y: grip.y - 200 });
    await eventually(async () => Math.abs((await overlayWindow(page).boundingBox()).y - sheet.y + 200) < 2);
  });

  it('a sideways drag moves a slider, and a swipe up over it scrolls the list instead', async () => {
    const page = await openPanel({ profile: PHONE, script: MANY });
    const finger = await fingers(page);
    const slider = page.getByRole('slider', { name: 'Radius' });
    await finger.swipe(await pointIn(slider, 0.2), await pointIn(slider, 0.6));
    await eventually(() => changes(page), { 'Card/Radius': 60 });
    const from = await pointIn(slider, 0.3);
    await finger.swipe(from, { x: from.x + 8, y: from.y - 150 });
    await eventually(() => page.locator('tl-virtual-list').evaluate((list) => list.scrollTop > 80));
    assert.deepEqual(await changes(page), { 'Card/Radius': 60 });
  });

  const TWO = [
    { x: 100, y: 100 },
    { x: 200, y: 100 },
  ];
  const THREE = [...TWO, { x: 300, y: 100 }];

  it('a two-finger double tap opens, and near misses do not', async () => {
    const page = await openApp({ profile: PHONE });
    const finger = await fingers(page);
    await finger.tap(TWO);
    await finger.tap(TWO, { after: 1 });
    await finger.tap(THREE, { after: 1 });
    await finger.tap(THREE);
    await finger.tap(TWO, { after: 1 });
    await finger.tap(TWO, { hold: 0.4 });
    await painted(page);
    assert.equal(await isOpen(page), false);
    await finger.tap(TWO, { after: 1 });
    await finger.tap(TWO);
    await overlayWindow(page).waitFor();
  });

  it('a three-finger tap and a shake open when asked for, and a walk does not', async () => {
    const page = await openApp({
      profile: PHONE,
      script: `window.options = { gestures: ['three-finger-tap', 'shake'] }; ${BASIC}`,
    });
    // No browser can be made to feel motion, so these events are scripted.
    const sway = (force) =>
      page.evaluate((x) => {
        for (let turn = 0; turn < 12; turn++) {
          const accelerationIncludingGravity = { x: turn % 2 ? x : -x, y: 9.8, z: 0 };
          dispatchEvent(new DeviceMotionEvent('devicemotion', { accelerationIncludingGravity }));
        }
      }, force);
    await sway(3);
    assert.equal(await isOpen(page), false);
    await sway(15);
    await overlayWindow(page).waitFor();
    await (await fingers(page)).tap(THREE);
    await eventually(() => isOpen(page), false);
  });
});

it('Info shows the app and the page, and copies them with the edits', async () => {
  const info = `{ Version: '<b>1.4.0</b>', Items: () => 3, Broken: () => { throw new Error('no user'); } }`;
  const page = await openPanel(
    { script: `window.options = { info: ${info} }; ${BASIC} radius.set(20);` },
    'info',
  );
  await page.setViewportSize({ width: 900, height: 700 });
  await page.getByText('900 × 700').waitFor();
  await page.getByText('<b>1.4.0</b>').waitFor();
  await button(page, 'Copy report').click();
  await page.getByText('Report copied').waitFor();
  const report = await clipboard(page);
  assert.match(
    report,
    /^Version: <b>1.4.0<\/b>\nItems: 3\nBroken: Failed: no user\nViewport: 900 × 700\nPixel ratio: 1\nBrowser: Chrome \d+/,
  );
  assert.ok(report.includes(`URL: ${page.url()}\n`));
  assert.deepEqual(JSON.parse(report.split('Edits: ')[1]), { 'Card/Radius': 20 });
});

it('two copies of the package share one store and one overlay', async () => {
  publishLibrary('copy');
  const page = await openPanel({
    script: `${BASIC}
      import * as copy from '/copy/tweaklens.js';
      import * as copyOverlay from '/copy/tweaklens-overlay.js';
      window.shared = [copy.tweak !== tweak, copy.tweak.bool('Card/Compact', false) === compact, copyOverlay.mountOverlay() === overlay];
      window.other = copy.tweak.insets('Other');`,
  });
  await page.getByRole('spinbutton', { name: 'Top' }).press('ArrowUp');
  assert.deepEqual(await page.evaluate(() => [...window.shared, window.other.value.top]), [
    true,
    true,
    true,
    1,
  ]);
});
