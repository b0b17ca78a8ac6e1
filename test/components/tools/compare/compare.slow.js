import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { PNG } from 'pngjs';
import { solidPng } from '../../../src/page/raster/scenes.js';
import {
  axeViolations,
  BASIC,
  button,
  launcher,
  openApp,
  openPanel,
  publish,
  typeInto,
} from '../../../support/app.js';
import { dragMouse, eventually, pointIn } from '../../../support/browser.js';

const RED = [255, 0, 0];
const WHITE = [255, 255, 255];
const TALL = '<div style="height: 13000px"></div>';

const compare = (app) => openPanel({ body: TALL, ...app }, 'compare');
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });
const give = (page, name, buffer) =>
  page.locator('[type=file]').setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
const designNames = (page) =>
  page.getByRole('combobox', { name: 'Design' }).locator('option:enabled').allTextContents();

async function add(page, name, buffer) {
  await give(page, name, buffer);
  await page.locator('.chooser span[aria-hidden]', { hasText: name }).waitFor();
}

/** What is really on screen at some points. */
async function colorsAt(page, ...points) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  return points.map(([x, y]) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)]);
}

/** Draws a design in the browser, which has the encoders. */
async function drawn(page, type, width, height, rects) {
  const url = await page.evaluate(
    ([mime, size, all]) => {
      const canvas = Object.assign(document.createElement('canvas'), size);
      const context = canvas.getContext('2d');
      for (const [color, ...rect] of all) Object.assign(context, { fillStyle: color }).fillRect(...rect);
      return canvas.toDataURL(mime, 1);
    },
    [type, { width, height }, rects],
  );
  return Buffer.from(url.split(',')[1], 'base64');
}

it('a 1440 × 12,000 design at 2× lines up and follows the scroll, or stays fixed', async () => {
  const page = await compare({ profile: { viewport: { width: 1440, height: 760 } } });
  await add(page, 'long.png', await drawn(page, 'image/png', 2880, 24_000, [['red', 200, 23_000, 100, 100]]));
  assert.equal(await field(page, 'Scale').inputValue(), '2.0');
  await typeInto(field(page, 'Opacity'), '100');
  await page.evaluate(() => scrollTo(0, 11_400));
  const corners = [
    [100, 100],
    [149, 149],
    [99, 100],
    [150, 149],
    [100, 150],
  ];
  await eventually(() => colorsAt(page, ...corners), [RED, RED, WHITE, WHITE, WHITE]);
  await page.getByRole('switch', { name: 'Scroll with the page' }).click();
  await page.evaluate(() => scrollTo(0, 0));
  assert.deepEqual(await colorsAt(page, ...corners), [RED, RED, WHITE, WHITE, WHITE]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 1440);
});

it('it is moved, aligned, faded and wiped', async () => {
  const page = await compare({
    body: '<p style="position: absolute; left: 300px; top: 400px; margin: 0; width: 50px; height: 50px"></p>',
  });
  await add(page, 'card@2x.png', solidPng(400, 200, RED));
  const place = () => Promise.all(['X', 'Y'].map((name) => field(page, name).inputValue()));
  await dragMouse(page, { x: 50, y: 50 }, { x: 80, y: 70 });
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('ArrowLeft');
  assert.deepEqual(await place(), ['29', '30']);
  await button(page, 'Center').click();
  assert.deepEqual(await place(), ['450', '0']);
  await button(page, 'Align to an element').click();
  await page.mouse.click(310, 410);
  assert.deepEqual(await place(), ['300', '400']);
  await button(page, 'Left').click();

  await choose(page, 'Fades');
  await dragMouse(page, { x: 50, y: 50 }, { x: 50, y: 200 });
  assert.deepEqual(
    [await field(page, 'Opacity').inputValue(), await colorsAt(page, [10, 10])],
    ['0', [WHITE]],
  );
  await choose(page, 'Wipe');
  const handle = await pointIn(page.locator('.wipe div'));
  await dragMouse(page, handle, { x: 110, y: handle.y });
  assert.deepEqual(await colorsAt(page, [100, 10], [120, 10]), [RED, WHITE]);
  assert.deepEqual(await axeViolations(page), []);
});

it('locked, it lets clicks through and stays up while a tweak is dragged until the difference is black', async () => {
  const script = `${BASIC} radius.bind(box.style, 'margin-left'); box.onclick = () => (window.clicked = true);`;
  const page = await openApp({
    script,
    body: '<div id="box" style="width: 100px; height: 100px; background: #0af"></div>',
  });
  await page.evaluate(() => window.radius.set(40));
  const design = await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 200 } });
  await page.evaluate(() => (window.radius.reset(), window.overlay.open('compare')));
  await add(page, 'goal@1x.png', design);
  await choose(page, 'Difference');
  await page.getByRole('switch', { name: 'Lock' }).click();
  await page.mouse.click(60, 50);
  assert.equal(await page.evaluate(() => window.clicked), true);

  const isBlack = async () =>
    PNG.sync
      .read(await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 200 } }))
      .data.every((byte, index) => index % 4 === 3 || byte === 0);
  await page.getByRole('tab', { name: 'Tweaks' }).click();
  const slider = page.getByRole('slider', { name: 'Radius' });
  await slider.waitFor();
  assert.equal(await isBlack(), false);
  await dragMouse(page, await pointIn(slider, 0.12), await pointIn(slider, 0.4));
  assert.equal(await isBlack(), true);
  await button(page, 'Collapse').click();
  assert.equal(await isBlack(), true);
});

it('designs are kept, a 10 MB one too, and the one that fits the route and width comes up by itself', async () => {
  const page = await compare({ path: '/kept' });
  const noise = new PNG({ width: 1100, height: 2400 });
  randomBytes(noise.data.length).copy(noise.data);
  noise.data.fill(Buffer.from([255, 0, 0, 255]), 0, 1100 * 4 * 20);
  const heavy = PNG.sync.write(noise, { deflateLevel: 0 });
  assert.ok(heavy.length > 10e6);
  await add(page, 'desktop.png', heavy);
  await typeInto(field(page, 'Opacity'), '100');
  await page.setViewportSize({ width: 700, height: 760 });
  await add(page, 'tablet.png', solidPng(700, 20, [0, 0, 255]));
  await eventually(() => page.evaluate(() => localStorage.getItem('tweaklens:v1::overlay:designs')), 'true');

  await page.reload();
  const top = async () => (await colorsAt(page, [10, 10]))[0];
  await eventually(async () => (await top()).join(), /^12\d,12\d,255$/);
  await page.setViewportSize({ width: 1100, height: 760 });
  await eventually(top, RED);
  await page.evaluate(() => history.pushState(null, '', '/elsewhere'));
  await eventually(top, WHITE);
  await page.goBack();
  await eventually(top, RED);

  await launcher(page).click();
  await button(page, 'Remove design').click();
  await eventually(top, WHITE);
  await button(page, 'Undo').click();
  await eventually(top, RED);
});

it('each format comes in, by file, drop or paste; EXIF turns a photo; an SVG runs no script', async () => {
  const page = await compare();
  const halves = [
    ['red', 0, 0, 32, 32],
    ['blue', 32, 0, 32, 32],
  ];
  const hue = async (...points) =>
    (await colorsAt(page, ...points)).map(([red, , blue]) =>
      red > blue + 99 ? 'red' : blue > red + 99 ? 'blue' : 'none',
    );
  const jpeg = await drawn(page, 'image/jpeg', 64, 32, halves);
  // An EXIF segment whose one tag says: turn a quarter clockwise.
  const exif = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  await add(page, 'turned.jpg', Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]));
  await eventually(() => hue([10, 10], [10, 50], [50, 10]), ['red', 'blue', 'none']);
  await add(page, 'red.avif', readFileSync('test/components/tools/compare/red.avif'));
  await eventually(() => hue([10, 10], [10, 50]), ['red', 'none']);

  const webp = [...(await drawn(page, 'image/webp', 64, 32, halves))];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], 'dropped.webp'));
    return transfer;
  }, webp);
  await button(page, 'Add design').dispatchEvent('drop', { dataTransfer });
  await eventually(() => hue([10, 10], [50, 10]), ['red', 'blue']);

  const svg =
    '<svg viewBox="0 0 600 90" onload="top.ran = 1"><script>top.ran = 1</script><rect x="500" width="100" height="90" fill="blue"/></svg>';
  await page.evaluate((text) => navigator.clipboard.writeText(text), svg);
  await button(page, 'Left').press('ControlOrMeta+V');
  await eventually(() => hue([10, 10], [590, 80]), ['none', 'blue']);
  assert.deepEqual([(await designNames(page)).length, await page.evaluate(() => window.ran)], [4, undefined]);
});

it('a bad file gets a message that names the cause, and the other designs stay', async () => {
  const page = await compare();
  const png = solidPng(50, 50, RED);
  await add(page, 'good.png', png);
  const huge = Buffer.from(png);
  huge.writeUInt32BE(20_000, 16);
  huge.writeUInt32BE(20_000, 20);
  const [jpeg, webp] = await Promise.all(
    ['jpeg', 'webp'].map((type) => drawn(page, `image/${type}`, 64, 64, [['red', 0, 0, 9, 9]])),
  );
  for (const [name, buffer, message] of [
    ['notes.png', Buffer.from('hello'), 'notes.png is not a PNG, JPEG, WebP, AVIF or SVG image'],
    ['page.svg', Buffer.from('<!doctype html><html><svg></svg>'), 'page.svg is not a PNG'],
    ['empty.png', Buffer.alloc(0), 'empty.png is empty'],
    ...Object.entries({
      png,
      jpeg,
      webp,
      avif: readFileSync('test/components/tools/compare/red.avif'),
      svg: Buffer.from('<svg width="9" height="9"><rect width="9" height="9"/></svg>'),
    }).map(([type, whole]) => [`cut.${type}`, whole.subarray(0, -14), `cut.${type} is cut short`]),
    [
      'photo.heic',
      Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1'),
      'photo.heic is HEIC, which this browser cannot read',
    ],
    ['vast.png', huge, 'vast.png is 20000 × 20000; the most is 100 megapixels'],
  ]) {
    await give(page, name, buffer);
    await page.getByText(message).waitFor();
  }
  await page.locator('[type=file]').evaluate((input) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(51 * 2 ** 20)], 'heavy.png'));
    Object.assign(input, { files: transfer.files }).dispatchEvent(new Event('change'));
  });
  await page.getByText('heavy.png is 51 MB; the most is 50 MB').waitFor();
  assert.equal((await designNames(page)).length, 1);
  assert.notDeepEqual(await colorsAt(page, [10, 10]), [WHITE]);
});

it('a full store says so, and the design still shows', async () => {
  const page = await openApp();
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize: 1 });
  await page.evaluate(() => window.overlay.open('compare'));
  await add(page, 'red.png', solidPng(50, 50, RED));
  await page.getByText('storage is full').waitFor();
  assert.notDeepEqual(await colorsAt(page, [10, 10]), [WHITE]);
});

it('under a strict CSP a bitmap shows with no violation, and an SVG names the policy', async () => {
  const page = await compare({
    body: '',
    headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  });
  await add(page, 'red.png', solidPng(50, 50, RED));
  await choose(page, 'Difference');
  assert.deepEqual([await colorsAt(page, [10, 10]), page.warnings], [[[0, 255, 255]], []]);
  await give(
    page,
    'a.svg',
    Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"></svg>'),
  );
  await page.getByText(/a.svg cannot be shown: the page’s Content Security Policy/).waitFor();
});

// Hinted text really has other widths at another density.
const SHOP = `<style>body { text-rendering: geometricPrecision }</style><h2 id="name">Winter picks</h2><p>Some text that stays as it is.</p>
  <button id="buy" style="display: block; width: 120px; height: 40px; border: 0; background: #6d5efc; color: #fff">Buy</button>
  <div id="tile" style="margin-top: 40px; width: 200px; height: 100px; background: #ddd"></div>
  <div id="bar" style="margin-top: 40px; width: 80px; height: 30px; background: #333"></div>`;
const CHANGES = `buy.style.translate = '0 4px'; document.getElementById('name').style.color = '#c00';
  tile.style.translate = '-12px 0'; bar.style.height = '36px'`;

for (const [designRatio, pageRatio] of [
  [1, 1],
  [2, 2],
  [2, 1],
  [1, 2],
]) {
  it(`differences from a ${designRatio}× design on a ${pageRatio}× screen are tied to elements and explained, largest first`, async () => {
    const open = (deviceScaleFactor) =>
      openApp({
        body: SHOP,
        profile: { deviceScaleFactor, viewport: { width: 600, height: 500 } },
        script: `import { compareTo } from 'tweaklens/compare'; window.compareTo = compareTo`,
      });
    const design = publish(`/shop-${designRatio}.png`, await (await open(designRatio)).screenshot());
    const page = await open(pageRatio);
    await page.evaluate(CHANGES);
    const { ratio, found } = await page.evaluate(async (url) => {
      const result = await window.compareTo(await (await fetch(url)).blob());
      return {
        ratio: result.ratio,
        found: result.regions.map(({ element, description }) => `${element.id}: ${description}`),
      };
    }, design);
    assert.deepEqual(found, [
      'tile: 12px too far left',
      'buy: 4px too low',
      'name: color differs',
      'bar: differs',
    ]);
    assert.ok(ratio > 0.005 && ratio < 0.03, String(ratio));
  });
}
