import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { API, assertFaithful, compareWith, settledShot } from '../../../src/page/raster/own-screenshot.js';
import { openApp } from '../../../support/app.js';
import { PHONE, pointIn } from '../../../support/browser.js';
import { LIBRARY_PAGES } from './library-pages.js';

const SCREENS = { 'a desktop': {}, 'a phone': { ...PHONE, deviceScaleFactor: 3 } };

async function open({ ready, arrange, script = '', html, head, body }, profile) {
  const page = await openApp({ html, head, body, profile, script: API + script });
  if (ready) await page.locator(ready).first().waitFor({ state: 'attached' });
  if (arrange) await page.evaluate(arrange);
  return page;
}

/** The run of one color around a pixel of a screenshot, as `edgesAt` gives it but in device pixels. */
function runAround({ data, width, height }, x, y) {
  const colorAt = (column, row) => [...data.subarray((row * width + column) * 4).subarray(0, 3)];
  const color = colorAt(x, y);
  const isSame = (column, row) =>
    column >= 0 &&
    row >= 0 &&
    column < width &&
    row < height &&
    colorAt(column, row).every((value, channel) => Math.abs(value - color[channel]) <= 3);
  const run = (dx, dy) => {
    let steps = 1;
    while (isSame(x + dx * steps, y + dy * steps)) steps++;
    return steps;
  };
  return {
    color: `#${Buffer.from(color).toString('hex')}`,
    sides: { left: x - run(-1, 0) + 1, right: x + run(1, 0), top: y - run(0, -1) + 1, bottom: y + run(0, 1) },
  };
}

for (const [screen, profile] of Object.entries(SCREENS)) {
  const ratio = profile.deviceScaleFactor ?? 1;

  describe(`on ${screen}`, () => {
    for (const [name, app] of Object.entries(LIBRARY_PAGES)) {
      it(`${name} has nothing unseen and no difference, until one thing is moved and one recolored`, async () => {
        const page = await open(app, profile);
        const shot = await assertFaithful(page);

        const {
          moved = '#moved',
          tinted: [tinted, recolor],
        } = app;
        await page.evaluate(`document.querySelector('${moved}').style.translate = '0 4px';
          { const element = document.querySelector('${tinted}'); ${recolor} }`);
        await settledShot(page);
        const { regions } = await compareWith(page, shot, [moved, tinted]);
        const found = new Set(
          regions.map(({ within, element, description }) => `${within ?? element}: ${description}`),
        );
        assert.deepEqual(found, new Set([`${moved}: 4px too low`, `${tinted}: color differs`]));
      });

      if (!app.measured) continue;
      it(`Pixels reads the screen's own edges and colors on ${name}`, async () => {
        const page = await open(app, profile);
        const real = PNG.sync.read(await settledShot(page));
        for (const [selector, across, down] of app.measured) {
          const point = await pointIn(page.locator(selector).first(), across, down);
          const edges = await page.evaluate(({ x, y }) => window.edgesAt(x, y), point);
          const { color, sides } = runAround(real, Math.floor(point.x * ratio), Math.floor(point.y * ratio));
          assert.deepEqual([selector, edges.color, edges.uncertain], [selector, color, []]);
          for (const [side, pixel] of Object.entries(sides))
            assert.ok(
              Math.abs(edges[side] * ratio - pixel) <= 1.001,
              `${selector}: ${side} is ${edges[side]}, for ${pixel / ratio}`,
            );
        }
      });
    }
  });
}
