import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openPanel } from '../support/app.js';
import { pointIn } from '../support/browser.js';

const FRAMES = 300;

const script = `
  window.at = tweak.vector('Position', [0, 0], { min: -100, max: 100 });
  window.count = 0;
  for (let n = 0; n < 100; n++) tweak.monitor('Monitor ' + n, () => Math.sin(count / 20 + n), { graph: n % 2 === 0 });
  const loop = () => { count++; window.drawn = at.value; requestAnimationFrame(loop); };
  loop();
  window.overlay = mountOverlay();`;

it('100 monitors and a dragged vector, beside a 60 fps loop', async (t) => {
  const page = await openPanel({ script });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const { x, y } = await pointIn(page.getByRole('slider', { name: 'Position pad' }));
  const sample = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const times = Object.fromEntries(metrics.map(({ name, value }) => [name, value * 1000]));
    return { ...times, frames: await page.evaluate(() => window.count) };
  };
  /** The main thread's CPU time for each frame, while the mouse goes round with its button held. */
  const drag = async () => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    const before = await sample();
    for (let step = 0; step < FRAMES; step++)
      await page.mouse.move(x + 50 * Math.cos(step / 10), y + 20 * Math.sin(step / 10));
    const after = await sample();
    await page.mouse.up();
    const each = (name) => (after[name] - before[name]) / (after.frames - before.frames);
    return {
      all: each('TaskDuration'),
      script: each('ScriptDuration'),
      layout: each('LayoutDuration') + each('RecalcStyleDuration'),
    };
  };
  await drag();
  const open = await drag();
  assert.notDeepEqual(await page.evaluate(() => window.drawn), [0, 0]);
  await page.evaluate(() => window.overlay.close());
  const closed = await drag();
  const more = (name) => `${(open[name] - closed[name]).toFixed(2)} ms`;
  t.diagnostic(
    `A frame, over the same with the window closed: script ${more('script')}, style and layout ${more('layout')}, the whole main thread ${more('all')}`,
  );
});
