import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { it } from 'node:test';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { readLink, readTweakFile } from '../../../../src/entries/share/index.js';
import { DESIGN, LOCAL_STORAGE, SET } from '../../../formats/stored-v1.js';
import {
  axeViolations,
  BASIC,
  button,
  changes,
  clipboard,
  launcher,
  openApp,
  openPanel,
  overlayWindow,
} from '../../../support/app.js';
import { dragMouse, eventually, fingers, PHONE, pointIn } from '../../../support/browser.js';

const downloadOf = async (page, start) =>
  buffer(await (await Promise.all([page.waitForEvent('download'), start()]))[0].createReadStream());

it('a file goes out, and comes in by picker, paste or drop, with a preview in which values can be left out', async () => {
  const page = await openPanel({ script: `${BASIC} radius.set(20); compact.set(true);` });
  await button(page, 'Sets').click();
  const buffer = await downloadOf(page, () => button(page, 'Export file').click());
  assert.deepEqual(await axeViolations(page), []);
  await button(page, 'Reset all').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Import file').click(),
  ]);
  await chooser.setFiles({ name: 'Softer.tweaks.json', mimeType: 'application/json', buffer });
  await page.getByRole('checkbox', { name: 'Card/Compact false → true' }).uncheck();
  assert.deepEqual([await changes(page), await axeViolations(page)], [{}, []]);
  await button(page, 'Apply').click();
  assert.deepEqual(await changes(page), { 'Card/Radius': 20 });

  const paste = async (text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('ControlOrMeta+V');
  };
  await paste('{\n "Card/Radius" 5 }');
  await page.getByText('Line 2: colon expected at "5". Nothing was changed.').waitFor();
  await paste('Hi\n* Card|Radius = Int(7)');
  await page.getByText('This file would make 1 change').waitFor();
  await button(page, 'Dismiss').click();

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'Softer.tweaks.json'));
    return transfer;
  }, buffer.toString());
  await button(page, 'Sets').dispatchEvent('drop', { dataTransfer });
  await button(page, 'Save as set').click();
  await page.getByText('Saved as the set “Softer”').waitFor();
  assert.deepEqual(await changes(page), { 'Card/Radius': 20 });
  await button(page, 'Copy a link to Softer').click();
  await page.getByText('Link copied').waitFor();
  assert.deepEqual(await readLink(await clipboard(page)), { 'Card/Compact': true, 'Card/Radius': 20 });
});

it('past 8,000 characters a link comes with the offer of a file', async () => {
  const page = await openPanel();
  const text = randomBytes(7000).toString('base64');
  await page.evaluate((value) => window.title.set(value), text);
  await button(page, 'Copy link').click();
  assert.deepEqual(
    readTweakFile(await downloadOf(page, () => button(page, 'Export a file instead').click())),
    { 'Card/Title': text },
  );
});

it('the QR code holds the link at the network address, or says why there is none; the share sheet gets it too', async () => {
  // A desktop Chromium has no share sheet.
  const page = await openPanel({
    script: `navigator.share = async (data) => (window.shared = data.url); ${BASIC} radius.set(20);`,
  });
  await button(page, 'Sets').click();
  await button(page, 'QR code').click();
  await page.getByText('On a phone, 127.0.0.1 is the phone itself').waitFor();

  // What the plugin leaves when the dev server listens on the network.
  await page.evaluate(
    () => (
      (window[Symbol.for('tweaklens.setup.v1')] = {
        app: '',
        options: {},
        networkUrl: 'http://laptop.test:5173/',
      }),
      window.radius.set(21)
    ),
  );
  const { data, width, height } = PNG.sync.read(
    await page.getByRole('img', { name: 'QR code' }).screenshot(),
  );
  const link = jsQR(new Uint8ClampedArray(data), width, height).data;
  assert.deepEqual([new URL(link).host, await readLink(link)], ['laptop.test:5173', { 'Card/Radius': 21 }]);
  await button(page, 'Share').click();
  await eventually(() => page.evaluate(() => window.shared), link);
});

it('a pinned group leaves the window, and is tuned, dragged and tucked by finger with the window closed', async () => {
  const page = await openPanel({
    profile: PHONE,
    body: '<button id="own" onclick="window.tapped = true" style="margin-top: 600px">Own</button>',
    script: `${BASIC} tweak.int('Other/Gap', 1);`,
  });
  await button(page, 'Pin Card').tap();
  const pane = page.getByRole('region', { name: 'Card, pinned' });
  await pane.waitFor();
  assert.equal(await overlayWindow(page).getByRole('slider', { name: 'Radius' }).count(), 0);
  await button(page, 'Close').tap();
  const [finger, slider] = [await fingers(page), pane.getByRole('slider', { name: 'Radius' })];
  await finger.swipe(await pointIn(slider, 0.1), await pointIn(slider, 0.5));
  await page.locator('#own').tap();
  assert.deepEqual(
    [await changes(page), await page.evaluate(() => window.tapped), await axeViolations(page)],
    [{ 'Card/Radius': 50 }, true, []],
  );

  const title = await pointIn(button(page, 'Move Card'), 0.1);
  await finger.swipe(title, { x: title.x + 300, y: title.y + 100 });
  await button(page, 'Show Card').waitFor();
  await page.reload();
  const tab = await button(page, 'Show Card').boundingBox();
  assert.deepEqual([Math.round(tab.x + tab.width), tab.y], [390, 116]);
  await button(page, 'Show Card').tap();
  await button(page, 'Unpin Card').tap();
  await launcher(page).tap();
  await overlayWindow(page).getByRole('slider', { name: 'Radius' }).waitFor();
});

it('each tool in the manifest works embedded, with no overlay, in a page or a shadow root, and takes the theme tokens', async () => {
  const [{ declarations }] = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules;
  const page = await openApp({
    profile: { viewport: { width: 1500, height: 1000 } },
    body: `<p id="box" style="width: 50px; height: 20px"></p><div style="display: flex; align-items: start">
      <div><template shadowrootmode="open"><tl-tweak-panel group="Card" style="--tl-bg: rgb(1, 2, 3)"></tl-tweak-panel></template></div>
      ${declarations
        .slice(1)
        .map(({ tagName }) => `<${tagName} style="flex: 1"></${tagName}>`)
        .join('')}</div>`,
    script: `import 'tweaklens/elements'; window.radius = tweak.int('Card/Radius', 0, { min: 0, max: 100 }); tweak.int('Other/Gap', 1);`,
  });
  const slider = page.getByRole('slider', { name: 'Radius' });
  await dragMouse(page, await pointIn(slider, 0.1), await pointIn(slider, 0.3));
  assert.deepEqual(
    [await changes(page), await page.locator('[data-path]').count()],
    [{ 'Card/Radius': 30 }, 1],
  );
  const frame = page.locator('tl-tweak-panel .frame');
  assert.equal(await frame.evaluate((element) => getComputedStyle(element).backgroundColor), 'rgb(1, 2, 3)');
  const unset = await frame.evaluate(
    (element, tokens) => tokens.filter(({ name }) => !getComputedStyle(element).getPropertyValue(name)),
    declarations[0].cssProperties,
  );
  assert.deepEqual(unset, []);

  await page.getByText('Pixel ratio').waitFor();
  await button(page, 'Add design').waitFor();
  await button(page, 'Pick an element').click();
  await page.mouse.click(20, 25);
  await page.locator('[aria-current=true]', { hasText: 'p#box' }).waitFor();
  await page.getByRole('switch', { name: 'Use the page instead' }).uncheck();
  await page.mouse.click(20, 25);
  await button(page, 'Pin').click();
  await page.locator('tl-page-marks .length', { hasText: '50' }).waitFor();
});

it('what version 1 stored still opens, and what a later version stored is left alone', async () => {
  const page = await openApp({ path: '/stored', script: `${BASIC} tweak.int('Pinned/Gap', 1);` });
  const inDatabase = (name, entries) =>
    page.evaluate(
      async ([store, records]) => {
        const request = indexedDB.open(`tweaklens-${store}`);
        request.onupgradeneeded = () => request.result.createObjectStore(store);
        await new Promise((resolve) => (request.onsuccess = resolve));
        const shelf = request.result.transaction(store, 'readwrite').objectStore(store);
        for (const [key, record] of records)
          shelf.put(key.includes(':image:') ? new Blob([record]) : record, key);
        const keys = shelf.getAllKeys();
        await new Promise((resolve) => (shelf.transaction.oncomplete = resolve));
        return keys.result;
      },
      [name, entries],
    );
  await inDatabase('sets', [
    [SET.key, SET.record],
    ['tweaklens:v2::set:later', { name: 'Later', values: {} }],
  ]);
  await inDatabase('designs', [
    [DESIGN.key, DESIGN.record],
    [DESIGN.imageKey, DESIGN.image],
  ]);
  await page.evaluate((items) => Object.assign(localStorage, items), LOCAL_STORAGE);
  await page.reload();

  await page.getByRole('region', { name: 'Pinned, pinned' }).waitFor();
  await page.locator('tl-design-layer').waitFor();
  await launcher(page).click();
  await button(page, 'Sets').click();
  assert.deepEqual(
    [await changes(page), await overlayWindow(page).boundingBox()],
    [{ 'Card/Radius': 20 }, { x: 100, y: 120, width: 400, height: 500 }],
  );
  await button(page, 'Apply Softer').click();
  assert.deepEqual(
    [await changes(page), await button(page, 'Apply Later').count(), (await inDatabase('sets', [])).length],
    [{ 'Card/Radius': 30 }, 0, 2],
  );
  await page.getByRole('tab', { name: 'Compare' }).click();
  assert.deepEqual(
    await Promise.all(
      ['X', 'Y', 'Wipe'].map((name) => page.getByRole('spinbutton', { name, exact: true }).inputValue()),
    ),
    ['5', '6', '30'],
  );
});
