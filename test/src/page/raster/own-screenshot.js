// Holds the raster and Compare against the browser's own screenshot.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { publish } from '../../../support/app.js';
import { strays } from './strays.js';

export const API = `import { edgesAt, gapBetween } from 'tweaklens/measure'; import { compareTo } from 'tweaklens/compare';
  import { redrawPage } from './src/page/raster/redraw.ts';
  Object.assign(window, { edgesAt, gapBetween, compareTo, redrawPage });`;

/** A screen that really has this ratio. Emulation lays the page out at 1 and enlarges it. */
export const screenOf = (ratio) => ({
  viewport: null,
  flags: [`--force-device-scale-factor=${ratio}`, '--window-size=640,700'],
});

/** A screenshot, once fonts have loaded and transitions have ended. */
export async function settledShot(page) {
  await page.evaluate(() => document.fonts.ready);
  return page.screenshot({ caret: 'initial', animations: 'disabled' });
}

export async function rasterOf(page) {
  const { url, unseen } = await page.evaluate(async () => {
    const raster = await window.redrawPage();
    return { url: raster.canvas.toDataURL(), unseen: raster.unseen };
  });
  return { drawn: PNG.sync.read(Buffer.from(url.split(',')[1], 'base64')), unseen };
}

/** What `compareTo` finds. Each region's `within` is the first of `selectors` whose element is or holds its own. */
export function compareWith(page, shot, selectors = []) {
  return page.evaluate(
    async ([address, known]) => {
      // The screenshot goes where the viewport is, on a clear sheet as tall as the page.
      const image = await createImageBitmap(await (await fetch(address)).blob());
      const top = Math.round(scrollY * devicePixelRatio);
      const sheet = new OffscreenCanvas(image.width, image.height + top);
      sheet.getContext('2d').drawImage(image, 0, top);
      const { ratio, regions } = await window.compareTo(await sheet.convertToBlob(), {
        scale: devicePixelRatio,
      });
      const holds = (outer, node) => !!node && (node === outer || holds(outer, node.parentNode ?? node.host));
      const plain = ({ element, ...region }) => ({
        ...region,
        element: element?.cloneNode().outerHTML.slice(0, 80),
        within: known.find((selector) => holds(document.querySelector(selector), element)),
      });
      return { ratio, regions: regions.map(plain) };
    },
    [publish('/own.png', shot), selectors],
  );
}

/** Nothing is unseen, each pixel is within one of its place, and Compare finds nothing. Returns the screenshot. */
export async function assertFaithful(page) {
  const shot = await settledShot(page);
  const [real, { drawn, unseen }] = [PNG.sync.read(shot), await rasterOf(page)];
  assert.deepEqual([unseen, drawn.width, drawn.height], [[], real.width, real.height]);
  assert.deepEqual(await compareWith(page, shot), { ratio: 0, regions: [] });
  assert.deepEqual([...strays(real, drawn), ...strays(drawn, real)].slice(0, 5), []);
  return shot;
}
