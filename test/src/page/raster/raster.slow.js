import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { BASIC, openApp, origin, publish } from '../../../support/app.js';
import { INSECURE_HOST, painted } from '../../../support/browser.js';
import { DETAILS, foreignSheet } from './details.js';
import { API, assertFaithful, rasterOf, screenOf } from './own-screenshot.js';
import { SCENES, solidPng } from './scenes.js';

const emulated = (ratio) => ({ viewport: { width: 640, height: 560 }, deviceScaleFactor: ratio });

for (const [screen, profile, ratio] of [
  ...[1, 1.5, 2, 3].map((ratio) => [`a pixel ratio of ${ratio}`, screenOf(ratio), ratio]),
  ['an emulated ratio of 2', emulated(2), 2],
]) {
  describe(`at ${screen}`, () => {
    for (const [name, { arrange, ...app }] of Object.entries(SCENES)) {
      it(`the raster agrees with a screenshot to one device pixel, and Compare finds nothing: ${name}`, async () => {
        const page = await openApp({ ...app, profile, script: API });
        await page.evaluate(arrange);
        await painted(page);
        await assertFaithful(page);
      });
    }

    it('a 1 px border is found, and so is a color of equal lightness', async () => {
      const page = await openApp({
        profile,
        script: API,
        body: `<div id="box" style="margin: 21px; width: 101px; height: 51px; border: 1px solid #000"></div>
          <div id="pair" style="display: flex; height: 30px"><i style="width: 33px; background: oklch(0.7 0.1 30)"></i><i style="width: 40px; background: oklch(0.7 0.1 200)"></i></div>`,
      });
      const shot = PNG.sync.read(await page.screenshot());
      const colorAt = (x, y) => shot.data.readUInt32BE((y * shot.width + x) * 4);
      for (const [x, y] of [
        [60, 40],
        [29.5, 40],
        [20, 110],
        [60, 110],
      ]) {
        const edges = await page.evaluate(([left, top]) => window.edgesAt(left, top), [x, y]);
        const [column, row] = [Math.floor(x * ratio), Math.floor(y * ratio)];
        const run = (dx, dy, steps = 1) =>
          colorAt(column + dx * steps, row + dy * steps) === colorAt(column, row)
            ? run(dx, dy, steps + 1)
            : steps;
        const expected = {
          left: column - run(-1, 0) + 1,
          right: column + run(1, 0),
          top: row - run(0, -1) + 1,
          bottom: row + run(0, 1),
        };
        for (const [side, pixel] of Object.entries(expected))
          assert.ok(
            Math.abs(edges[side] * ratio - pixel) <= 1.001,
            `${side} from ${x},${y}: ${edges[side] * ratio} for ${pixel}`,
          );
      }
    });
  });
}

for (const [name, { arrange, ratio = 1, ...app }] of Object.entries(DETAILS)) {
  it(`the raster draws ${name}`, async () => {
    const profile = { viewport: { width: 480, height: 320 }, deviceScaleFactor: ratio };
    const page = await openApp({ ...app, profile, script: API });
    if (arrange) await page.evaluate(arrange);
    await assertFaithful(page);
  });
}

it('a control is unseen if its styles or its state cannot be read, and others are not', async () => {
  const page = await openApp({
    script: API,
    head: foreignSheet('closed'),
    body: '<input type="range"><input type="checkbox" id="mixed"><input type="checkbox"><input value="Text">',
  });
  await page.evaluate('mixed.indeterminate = true');
  const box = (selector) => page.locator(selector).boundingBox();
  assert.deepEqual((await rasterOf(page)).unseen, [
    { ...(await box('[type=range]')), what: 'a part whose styles cannot be read' },
    { ...(await box('#mixed')), what: 'a control whose state cannot be copied' },
  ]);
});

it('the overlay is not in the raster, and the page does not notice it being made', async () => {
  const script = `${API} window.made = 0; customElements.define('x-y', class extends HTMLElement { constructor() { super(); made++; } }); ${BASIC}`;
  const page = await openApp({
    script,
    body: '<x-y>Text</x-y><svg onload="window.loads = (window.loads ?? 0) + 1" height="9"><script>window.made += 100</script></svg>',
  });
  const result = await page.evaluate(async () => {
    await window.overlay.open();
    const before = [window.made, window.loads];
    const observer = new MutationObserver(() => before.push('mutation'));
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    const { width, color } = await window.edgesAt(900, 100);
    return [width, color, JSON.stringify(before) === JSON.stringify([window.made, window.loads])];
  });
  assert.deepEqual(result, [1100, '#ffffff', true]);
});

it('what cannot be seen gives no number, and an edge against it is marked uncertain', async () => {
  const foreign = publish('/foreign.png', solidPng(4, 4, [255, 255, 255])).replace(
    '127.0.0.1',
    INSECURE_HOST,
  );
  const at = (left) =>
    `style="position: absolute; left: ${left}px; top: 100px; width: 50px; height: 50px; border: 0"`;
  const page = await openApp({
    script: API,
    body: `<img src="${foreign}" ${at(100)}><iframe sandbox src="${origin}/foreign.png" ${at(300)}></iframe>`,
  });
  const edgesAt = (x, y) => page.evaluate((point) => window.edgesAt(...point), [x, y]);
  await assert.rejects(edgesAt(120, 120), /is in a cross-origin image/);
  await assert.rejects(edgesAt(320, 120), /is in a sandboxed frame/);
  await assert.rejects(edgesAt(-1, 5), /outside the viewport/);
  assert.deepEqual(await edgesAt(200, 120), {
    left: 150,
    right: 300,
    top: 0,
    bottom: 760,
    width: 150,
    height: 760,
    color: '#ffffff',
    uncertain: ['left', 'right'],
  });
});

it('gapBetween keeps fractions, and reaches into shadow roots and scaled frames', async () => {
  const box = (x, y) => `position: absolute; left: ${x}px; top: ${y}px; width: 20px; height: 20px; margin: 0`;
  const page = await openApp({
    script: API,
    body: `<p id="a" style="${box(0, 0)}"></p><div id="host"><template shadowrootmode="open"><p style="${box(32.5, 10)}"></p></template></div>
      <iframe style="position: absolute; left: 100px; top: 100px; border: 10px solid; scale: 0.5; transform-origin: 0 0" srcdoc="<p style='${box(40, 20)}'>"></iframe>`,
  });
  const gaps = await page.evaluate(() =>
    [window.host.shadowRoot.firstChild, frames[0].document.querySelector('p')].map((other) =>
      window.gapBetween(window.a, other),
    ),
  );
  assert.deepEqual(gaps, [
    { x: 12.5, y: 0 },
    { x: 105, y: 95 },
  ]);
  await assert.rejects(
    page.evaluate(() => window.gapBetween(window.a, document.head)),
    /<head> is not rendered/,
  );
});

it('an edge at half a pixel, after columns in percent, is rounded as the page rounds it', async () => {
  const column = (share, content = '') =>
    `<div style="flex: 0 0 ${share}%; max-width: ${share}%; padding: 0 7.5px">${content}</div>`;
  const card = '<div id="card" style="height: 50px; background: #00f"></div>';
  const page = await openApp({
    script: API,
    head: '<style>* { box-sizing: border-box } body { margin: 0 }</style>',
    body: `<div style="display: flex; flex-wrap: wrap; width: 1014px">${column(58.333333)}${column(41.666667, card)}</div>`,
  });
  const edges = () => Promise.all([window.edgesAt(800, 20), window.card.getBoundingClientRect().right]);
  const [{ right }, laidOut] = await page.evaluate(edges);
  assert.deepEqual([laidOut, right], [1006.5, 1007]);
});
