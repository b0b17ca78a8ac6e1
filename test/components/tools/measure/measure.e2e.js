import assert from 'node:assert/strict';
import { it } from 'node:test';
import { solidPng } from '../../../src/page/raster/scenes.js';
import {
  axeViolations,
  BASIC,
  button,
  openPanel,
  overlayWindow,
  publish,
  typeInto,
} from '../../../support/app.js';
import { dragMouse, eventually, fingers, INSECURE_HOST, PHONE } from '../../../support/browser.js';
import { countWork, liveWork } from '../../../support/live-work.js';

const at = (x, y, width, height, more = '') =>
  `style="position: absolute; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; box-sizing: border-box; margin: 0; ${more}"`;
const BODY = `<div style="height: 3000px"></div>
  <button id="clear" onclick="window.clicked = true" ${at(100, 100, 40, 40, 'border: 0; background: #000; background-clip: content-box; padding: 12px')}></button>
  <div ${at(200.5, 100, 100, 80, 'background: #0af')}><template shadowrootmode="open"><p ${at(10, 20, 30, 40, 'background: #fa0')}></p></template></div>`;

const measure = (app) => openPanel({ body: BODY, ...app }, 'measure');
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const readings = async (page) =>
  (await page.locator('.readings > div').allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
const underPointer = (page) =>
  page
    .locator('dd')
    .first()
    .innerText()
    .then((text) => text.trim());

it('Elements gives a size, a gap with its fraction, and four insets, on either axis or both', async () => {
  const page = await measure();
  await page.mouse.move(120, 120);
  await eventually(() => readings(page), ['Width 40', 'Height 40']);
  await page.mouse.click(120, 120);
  await page.mouse.move(280, 110);
  await eventually(() => readings(page), ['Horizontal gap 60.5']);
  await page.keyboard.press('Escape');
  await page.mouse.click(280, 110);
  await page.mouse.click(220, 140);
  // The click holds it while the mouse goes to the window.
  await page.mouse.move(500, 500);
  await eventually(
    () => readings(page),
    ['Left inset 10', 'Right inset 60', 'Top inset 20', 'Bottom inset 20'],
  );
  await choose(page, 'Vertical');
  assert.deepEqual(await readings(page), ['Top inset 20', 'Bottom inset 20']);
  assert.equal(await page.evaluate(() => window.clicked), undefined);
  await page.getByRole('switch', { name: 'Use the page instead' }).click();
  await page.mouse.click(120, 120);
  assert.equal(await page.evaluate(() => window.clicked), true);
});

it('Pixels says 16 for the mark in a 40 px button, steps by keys, and follows changes, scrolling and the tolerance', async () => {
  const page = await measure({ before: countWork });
  await choose(page, 'Pixels');
  await page.mouse.move(127, 120);
  await eventually(() => readings(page), ['Width 16', 'Height 16']);
  assert.equal(await underPointer(page), '#000000');
  const loupe = await page
    .locator('tl-loupe canvas')
    .evaluate((canvas) => [...canvas.getContext('2d').getImageData(40, 6, 2, 1).data]);
  assert.deepEqual(loupe, [0, 0, 0, 255, 255, 255, 255, 255]);
  await page.keyboard.press('ArrowRight');
  await eventually(() => underPointer(page), '#ffffff');
  await page.keyboard.press('ArrowLeft');
  await page.evaluate(() =>
    Object.assign(document.getElementById('clear').style, { padding: '8px', backgroundColor: '#f0f0f0' }),
  );
  await eventually(() => readings(page), ['Width 24', 'Height 24']);
  await page.mouse.wheel(0, 50);
  await eventually(() => underPointer(page), '#ffffff');
  await page.mouse.click(120, 70);
  await eventually(() => underPointer(page), '#f0f0f0');
  await typeInto(page.getByRole('spinbutton', { name: 'Tolerance' }), '20');
  await eventually(() => readings(page), ['Width 201', 'Height 760']);
  assert.deepEqual(await axeViolations(page), []);
  await page.evaluate(() => window.overlay.close());
  await eventually(() => liveWork(page), ['ResizeObserver']);
});

it('the ruler snaps to edges, not with Alt, and Alt is not left stuck by a switch of windows', async () => {
  const page = await measure();
  await choose(page, 'Ruler');
  const drag = () => dragMouse(page, { x: 143, y: 121 }, { x: 197, y: 122 });
  await drag();
  await eventually(() => readings(page), ['Width 60.5']);
  await page.keyboard.down('Alt');
  await drag();
  await eventually(() => readings(page), ['Width 54']);
  // The key comes up in another window, so this one hears nothing, and the next events have no modifier.
  const session = await page.context().newCDPSession(page);
  for (const [type, x, y] of [
    ['mousePressed', 98, 98],
    ['mouseMoved', 298, 178],
    ['mouseReleased', 298, 178],
  ]) {
    await session.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
    });
  }
  await eventually(() => readings(page), ['Width 200.5', 'Height 80']);
});

it('pins, guides and the grid stay put in the page, with the window closed, and take no click', async () => {
  const page = await measure({ script: `window.options = { launcher: false }; ${BASIC}` });
  await page.mouse.click(102, 102);
  await button(page, 'Pin').click();
  await button(page, 'Add guide').click();
  await choose(page, 'Columns');
  await typeInto(page.getByRole('spinbutton', { name: 'Columns' }), '2');
  await button(page, 'Close').click();
  await page.evaluate(() => scrollTo(0, 30));
  const drawn = (selector, ...names) =>
    page
      .locator(`tl-page-marks ${selector}`)
      .evaluateAll(
        (all, wanted) => all.map((one) => wanted.map((name) => one.getAttribute(name)).join()),
        names,
      );
  await eventually(() => drawn('.box', 'x', 'y'), ['100,70']);
  assert.deepEqual(await drawn('.guide', 'd'), ['M100.5 0V760M0 70.5H1100']);
  assert.deepEqual(await drawn('.column', 'x', 'width'), ['16,526', '558,526']);
  await page.mouse.click(120, 90);
  assert.equal(await page.evaluate(() => window.clicked), true);

  await page.evaluate(() => window.overlay.open());
  await choose(page, 'Baseline');
  await eventually(async () => (await drawn('.baseline', 'd'))[0], /^M0 -5.5H1100M0 2.5H1100/);
  await choose(page, 'Off');
  await button(page, 'Clear all').click();
  await button(page, 'Close').click();
  assert.equal(await page.locator('tl-overlay').count(), 0);
});

it('a finger measures by tapping and dragging, and the keyboard alone does too', async () => {
  const page = await measure({ profile: { ...PHONE, deviceScaleFactor: 2 } });
  await page.touchscreen.tap(120, 120);
  await page.touchscreen.tap(280, 110);
  await eventually(() => readings(page), ['Horizontal gap 60.5']);
  await page.getByRole('radio', { name: 'Pixels' }).tap();
  await (await fingers(page)).swipe({ x: 30, y: 300 }, { x: 225, y: 140 });
  await eventually(() => readings(page), ['Width 30', 'Height 40']);
  assert.equal(await page.evaluate(() => scrollY), 0);

  await page.getByRole('radio', { name: 'Ruler' }).tap();
  await page.getByRole('group', { name: 'Arrow keys' }).focus();
  for (const key of ['ArrowUp', 'Enter', 'Shift+ArrowRight', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await eventually(() => readings(page), ['Width 11']);
});

it('under a strict CSP it names the policy, and offers Elements mode', async () => {
  const page = await measure({
    body: '<h1>Title</h1>',
    headers: { 'content-security-policy': "default-src 'self'" },
  });
  await page.mouse.move(50, 35);
  await eventually(async () => (await readings(page))[0], 'Width 1084');
  assert.deepEqual(page.warnings, []);
  await choose(page, 'Pixels');
  await page.getByText(/Content Security Policy forbids data: images \(img-src\)/).waitFor();
  await button(page, 'Use Elements mode').click();
  assert.equal(await page.getByRole('radio', { name: 'Elements' }).isChecked(), true);
});

it("a cross-origin image is marked as unseen, until the browser's own capture is used", async () => {
  const foreign = publish('/black.png', solidPng(4, 4, [0, 0, 0])).replace('127.0.0.1', INSECURE_HOST);
  const profile = { viewport: null, flags: ['--auto-accept-this-tab-capture', '--window-size=1000,800'] };
  const page = await measure({ profile, body: `<img src="${foreign}" ${at(100, 100, 60, 40)}>` });
  // Video has even sizes, and how much of a window is viewport differs between versions.
  const session = await page.context().newCDPSession(page);
  const { windowId, bounds } = await session.send('Browser.getWindowForTarget');
  const height = bounds.height + (await page.evaluate(() => innerHeight % 2));
  await session.send('Browser.setWindowBounds', { windowId, bounds: { height } });
  await choose(page, 'Pixels');
  await page.mouse.move(50, 120);
  await eventually(async () => (await readings(page))[0], 'Width ≥ 100');
  await page.mouse.click(120, 120);
  await eventually(() => underPointer(page), 'Cannot see a cross-origin image');
  assert.deepEqual([await readings(page), await page.locator('.unseen').count()], [[], 1]);

  await page.getByRole('switch', { name: 'Read the screen itself' }).click();
  await eventually(() => readings(page), ['Width 60', 'Height 40']);
  // Our own window is not in the picture.
  await page.mouse.click(300, 50);
  await eventually(async () => (await readings(page))[0], `Width ${await page.evaluate(() => innerWidth)}`);
  assert.equal(await overlayWindow(page).isVisible(), true);
});
