import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openApp, openPanel } from '../support/app.js';
import { pointIn } from '../support/browser.js';
import { threadTime } from './thread-time.js';
import { median } from './timing.js';

const [STEPS, RUNS] = [180, 5];

/** A loop that draws on every frame, so that no panel is charged for there being a frame at all. */
const app = (declare) => ({
  body: '<div id="box" style="position: absolute; width: 40px; height: 40px; background: teal"></div>',
  script: `
    window.count = 0;
    const reading = (n) => Math.sin(count / 20 + n);
    ${declare}
    const loop = () => {
      window.drawn = x();
      box.style.left = 150 + drawn + (++count % 100) + 'px';
      requestAnimationFrame(loop);
    };
    loop();`,
});

const PANELS = {
  'no panel': { open: () => openApp(app('const x = () => 1;')), grip: (page) => page.locator('#box') },
  Tweaklens: {
    open: () =>
      openPanel(
        app(`
          const at = tweak.vector('Position', [0, 0], { min: -100, max: 100 });
          const x = () => at.value[0];
          for (let n = 0; n < 100; n++) tweak.monitor('Monitor ' + n, () => reading(n), { graph: n % 2 === 0 });
          window.overlay = mountOverlay();`),
      ),
    grip: (page) => page.getByRole('slider', { name: 'Position pad' }),
  },
  // It has no vector and no graph.
  'lil-gui': {
    open: () =>
      openApp(
        app(`
          import GUI from 'lil-gui';
          const [gui, at] = [new GUI(), { x: 0 }];
          const x = () => at.x;
          gui.add(at, 'x', -100, 100);
          for (let n = 0; n < 100; n++) gui.add({ get value() { return reading(n); } }, 'value').decimals(3).listen().disable();`),
      ),
    grip: (page) => page.locator('.lil-slider'),
  },
};

/** The main thread's CPU time for each frame, while the mouse goes round with its button held. */
async function dragIn({ open, grip }) {
  const page = await open();
  const session = await page.context().newCDPSession(page);
  const { x, y } = await pointIn(grip(page));
  const frames = () => page.evaluate(() => window.count);
  let count;
  const drag = async () => {
    const before = await frames();
    // Playwright's own mouse runs a script in the page at each step.
    for (let step = 0; step < STEPS; step++)
      await session.send('Input.dispatchMouseEvent', {
        ...{ type: 'mouseMoved', button: 'left', buttons: 1 },
        ...{ x: x + 30 * Math.cos(step / 10), y: y + 20 * Math.sin(step / 10) },
      });
    count = (await frames()) - before;
  };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await drag();
  const times = await threadTime(session, drag);
  assert.notEqual(await page.evaluate(() => window.drawn), 0);
  await page.context().close();
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time / count]));
}

it('100 monitors and a dragged vector, beside a 60 fps loop', async (t) => {
  const results = Object.fromEntries(Object.keys(PANELS).map((name) => [name, []]));
  for (let run = 0; run < RUNS; run++)
    for (const name in PANELS) results[name].push(await dragIn(PANELS[name]));
  const { 'no panel': alone, ...panels } = results;
  for (const [name, runs] of Object.entries(panels)) {
    const more = (measure) =>
      `${median(runs.map((times, run) => times[measure] - alone[run][measure])).toFixed(2)} ms`;
    t.diagnostic(
      `${name} adds to a frame: script ${more('script')}, style and layout ${more('layout')}, the whole main thread ${more('all')}`,
    );
  }
});
