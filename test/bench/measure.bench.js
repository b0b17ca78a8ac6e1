import { it } from 'node:test';
import { SCENES } from '../src/page/raster/scenes.js';
import { BASIC, button, openApp, openPanel } from '../support/app.js';
import { ms } from './timing.js';

const { head, body } = SCENES.Bootstrap;
const profile = { viewport: { width: 1440, height: 900 }, deviceScaleFactor: 2 };

it('Measure, on a Bootstrap page of 2880 × 1800', async (t) => {
  const page = await openPanel({ head, body, profile }, 'measure');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const scriptTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration')
      .value * 1000;
  for (const mode of ['Elements', 'Pixels']) {
    const start = performance.now();
    await page.getByRole('radio', { name: mode }).click();
    await page.mouse.move(200, 200);
    await page.locator('.readings').waitFor();
    const ready = performance.now() - start;
    const before = await scriptTime();
    await page.mouse.move(1000, 700, { steps: 200 });
    t.diagnostic(
      `${mode}: first reading after ${ms(ready)}; ${(((await scriptTime()) - before) / 200).toFixed(2)} ms of script for each move`,
    );
  }
});

for (const [name, change] of Object.entries({
  'one card moved': `document.querySelector('.card').style.translate = '0 4px'`,
  'everything different': `document.body.style.background = '#345'; document.querySelector('main').style.translate = '40px 30px'`,
})) {
  it(`Compare, 2880 × 1800, ${name}`, async (t) => {
    const page = await openApp({
      head,
      body,
      profile,
      script: `window.options = { launcher: false }; ${BASIC}`,
    });
    const buffer = await page.screenshot();
    await page.evaluate(change);
    await page.evaluate(() => window.overlay.open('compare'));
    await page.locator('[type=file]').setInputFiles({ name: 'page@2x.png', mimeType: 'image/png', buffer });
    const find = await button(page, 'Find differences').elementHandle();
    const start = performance.now();
    // Each slice is one call of a message handler. The raster comes before them.
    await page.evaluate(() => {
      const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage');
      window.slices = [];
      Object.defineProperty(MessagePort.prototype, 'onmessage', {
        set(handler) {
          set.call(this, () => {
            const began = performance.now();
            handler();
            // The slice runs in the microtasks that follow, and ends before the tenth of ours.
            let end = Promise.resolve();
            for (let turn = 0; turn < 10; turn++) end = end.then();
            void end.then(() => window.slices.push(performance.now() - began));
          });
        },
      });
    });
    await find.click();
    await page.locator('tl-differences').waitFor({ timeout: 120_000 });
    const slices = await page.evaluate(() => window.slices);
    const longest = `${ms(Math.max(...slices))} of ${slices.length}`;
    t.diagnostic(`longest slice: ${longest}; done in ${ms(performance.now() - start)}`);
  });
}
