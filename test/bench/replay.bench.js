import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { after, it } from 'node:test';
import { createServer } from 'vite';
import { entrySources, root } from '../../scripts/project.js';
import { button } from '../support/app.js';
import { newProfile, visit } from '../support/browser.js';
import { openForReplay, play, recorded } from '../support/replaying.js';
import { median } from './timing.js';

const TYPES = 'pointerdown pointerup pointermove keydown keyup input wheel scroll'.split(' ');

/** Times all the listeners that the window gets between two of our own, which are the recorder's. */
function timeRecorder(types) {
  const options = { capture: true, passive: true };
  window.times = Object.fromEntries(types.map((type) => [type, []]));
  let start;
  for (const type of types) addEventListener(type, () => (start = performance.now()), options);
  window.record();
  for (const type of types)
    addEventListener(type, () => window.times[type].push(performance.now() - start), options);
}

for (const rows of [100, 1000]) {
  it(`recording, in a page of ${rows * 8} elements`, async (t) => {
    const row = (_, n) =>
      `<li class=row><h3>Print ${n}a</h3><p><span>€${n}</span></p><label>Count <input></label><button class=buy><b>Add</b></button></li>`;
    const page = await openForReplay({
      body: `<main><ul>${Array.from({ length: rows }, row).join('')}</ul></main>`,
      // Isolation makes the clock exact to 5 µs.
      headers: {
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      },
    });
    await page.evaluate(timeRecorder, TYPES);
    for (let n = 0; n < 30; n++) {
      const item = page.locator('li').nth(n * 3);
      await item.locator('button').click();
      await item.locator('input').click();
      await page.keyboard.type('twelve');
      await page.mouse.wheel(0, 40);
    }
    const times = await page.evaluate(() => window.times);
    const mean = (list) => list.reduce((sum, time) => sum + time, 0) / list.length;
    for (const [type, list] of [...Object.entries(times), ['any event', Object.values(times).flat()]])
      t.diagnostic(
        `${type}: median ${median(list).toFixed(2)} ms, mean ${mean(list).toFixed(2)} ms, of ${list.length}`,
      );
  });
}

const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', port: 0, watch: null } });
await server.listen();
after(() => server.close());

const RUNS = Number(process.env.RUNS ?? 20);

for (const rate of [1, 4]) {
  it(`a flow of 50 steps on the demo, ${RUNS} times, with the CPU slowed ${rate} times`, async (t) => {
    const page = await visit(await newProfile({ viewport: { width: 1100, height: 600 } }), 'about:blank');
    const load = async () => {
      await page.goto(server.resolvedUrls.local[0]);
      await page.evaluate(
        async (file) => void Object.assign(window, await import(file)),
        `/@fs${resolve(root, entrySources['tweaklens/replay'])}`,
      );
    };
    const cart = () => page.locator('#lines').textContent();
    await load();
    const flow = await recorded(page, async () => {
      for (let round = 0; round < 6; round++) {
        await button(page, 'Add to cart').nth(round).click();
        await button(page, 'Add to cart')
          .nth(5 - round)
          .dblclick();
        await page.getByRole('button', { name: 'Cart', exact: false }).first().click();
        await page.keyboard.press('Escape');
        await page.keyboard.press('Enter');
        await button(page, 'Keep browsing').click();
      }
    });
    assert.equal(flow.steps.length, 50);
    const expected = await cart();

    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate });
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      await load();
      const start = performance.now();
      const { ok, steps } = await play(page, flow);
      if (ok && (await cart()) === expected) times.push(performance.now() - start);
      else t.diagnostic(`run ${run + 1} failed: ${steps.at(-1).reason ?? 'the cart differs'}`);
    }
    t.diagnostic(`${times.length} of ${RUNS} passed, in a median of ${(median(times) / 1000).toFixed(1)} s`);
  });
}
