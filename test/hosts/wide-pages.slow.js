// Pages that a phone lays out wider than its screen, and then shrinks or pans.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { solidPng } from '../src/page/raster/scenes.js';
import { BASIC, button, changes, launcher, overlayWindow, publish, publishScript } from '../support/app.js';
import { eventually, fingers, newProfile, PHONE, visit } from '../support/browser.js';

const BODY = `<body style="margin: 0; width: 980px; height: 3000px">
  <div id="card" style="position: absolute; left: 100px; top: 150px; width: 200px; height: 120px; background: teal"></div>`;

async function openWide(viewport) {
  const meta = viewport ? `<meta name="viewport" content="${viewport}">` : '';
  const script = `<script type="module" src="${await publishScript(BASIC)}"></script>`;
  const page = await visit(
    await newProfile(PHONE),
    publish('/wide', `<!doctype html>${meta}${script}${BODY}`),
  );
  const finger = await fingers(page);
  /** Where an element is on the screen, in the pixels of a page that fits it. */
  const onScreen = (locator) =>
    locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const { offsetLeft, offsetTop, scale } = visualViewport;
      return [x - offsetLeft, y - offsetTop, width, height].map((length) => Math.round(length * scale) + 0);
    });
  // Touches are given in the page's pixels, from the corner of the part that shows.
  const touchAt = async ([x, y]) => {
    const scale = await page.evaluate(() => visualViewport.scale);
    return { x: x / scale, y: y / scale };
  };
  const spot = async (locator, across = 0.5) => {
    const [x, y, width, height] = await onScreen(locator);
    return [x + width * across, y + height / 2];
  };
  const tap = async (locator) => finger.tap([await touchAt(await spot(locator))], { after: 1 });
  const drag = async (locator, dx, dy, across) => {
    const [x, y] = await spot(locator, across);
    await finger.swipe(await touchAt([x, y]), await touchAt([x + dx, y + dy]));
  };
  const isAt = (locator, expected) =>
    eventually(
      async () =>
        (await onScreen(locator)).map((is, at) =>
          Math.abs(is - (expected[at] ?? is)) <= 1 ? expected[at] : is,
        ),
      expected,
    );
  return { page, onScreen, tap, drag, isAt };
}
const ANY = undefined;

for (const viewport of ['', 'width=1024', 'width=device-width, initial-scale=1']) {
  it(`with the viewport "${viewport}", the controls have their usual size and follow a finger`, async () => {
    const { page, onScreen, tap, drag, isAt } = await openWide(viewport);
    await isAt(launcher(page), [334, 672, 44, 44]);
    await drag(launcher(page), 0, -200);
    await isAt(launcher(page), [334, 472, 44, 44]);
    await tap(launcher(page));
    await isAt(overlayWindow(page), [0, 388, 390, 456]);
    await drag(button(page, 'Move window'), 0, -100);
    await isAt(overlayWindow(page), [0, 288, 390, 556]);

    const slider = page.getByRole('slider', { name: 'Radius' });
    await isAt(slider, [10, ANY, 370, 44]);
    await drag(slider, 148, 0, 0.2);
    await eventually(() => changes(page), { 'Card/Radius': 60 });

    await tap(button(page, 'Pick Tint'));
    await isAt(page.locator('tl-color-picker'), [8, ANY, 374, ANY]);
    const [, top, , height] = await onScreen(page.locator('tl-color-picker'));
    assert.ok(Math.abs(top + height - 836) <= 1, `The picker ends at ${top + height}`);
    await page.keyboard.press('Escape');

    await tap(button(page, 'Pin Card'));
    const pane = page.getByRole('region', { name: 'Card, pinned' });
    await isAt(pane, [16, 16, 306, ANY]);
    await drag(button(page, 'Move Card'), 40, 30);
    await isAt(pane, [56, 46, 306, ANY]);
  });
}

it('with no viewport tag, the overlay stays on the screen at its size after a pinch', async () => {
  const { page, isAt } = await openWide();
  await page.evaluate(() => window.overlay.open());
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1.5 });
  await page.evaluate(() => document.querySelector('#card').scrollIntoView({ inline: 'start' }));
  await eventually(
    () => page.evaluate(() => [visualViewport.scale, visualViewport.offsetLeft > 50]),
    [1.5, true],
  );
  await isAt(overlayWindow(page), [0, 388, 390, 456]);
});

it('with no viewport tag, picking, Measure and Compare line up with the page', async () => {
  const { page, onScreen, tap, drag, isAt } = await openWide();
  const card = page.locator('#card');
  const [x, y, width, height] = await onScreen(card);
  await page.evaluate(() => window.overlay.open('inspect'));
  await tap(button(page, 'Pick an element'));
  await page.locator('tl-page-catcher').waitFor();
  await tap(card);
  await isAt(page.locator('tl-highlight .content').first(), [x, y, width, height]);
  await isAt(page.locator('tl-highlight .name').first(), [x, y - 28, ANY, 23]);

  await page.evaluate(() => window.overlay.open('measure'));
  await tap(card);
  await isAt(page.locator('tl-measure-layer .box').first(), [x, y, width + 1, height + 1]);
  await isAt(page.locator('tl-measure-layer .length').first(), [ANY, ANY, ANY, 18]);

  await page.evaluate(() => window.overlay.open('compare'));
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: solidPng(980, 400, [255, 0, 0]) });
  await isAt(page.locator('tl-design-layer canvas'), [0, 0, 390, 844]);
  await page.getByRole('radio', { name: 'Wipe' }).waitFor();
  await tap(page.getByRole('radio', { name: 'Wipe' }));
  const handle = page.locator('.wipe div');
  await isAt(handle, [177, ANY, 36, 36]);
  await drag(handle, 78, 0);
  await isAt(handle, [255, ANY, 36, 36]);
});
