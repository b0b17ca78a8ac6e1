import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pointIn } from '../support/browser.js';
import { CONTENDERS } from './contenders.js';
import { loadedPage, race, RUNS } from './race.js';
import { median, ms } from './timing.js';

/** Each kind of work: what a new page does first, if anything, and then what is timed. Both run in the page. */
const declare = (count) => ({ timed: `show(${count})` });
const TWENTY_ROWS = 'Promise.resolve(show(20)).then((panel) => void (window.panel = panel))';
const BURST = '(() => { for (let at = 0; at < 20_000; at++) panel.set(at % 100); })()';
const WORK = {
  'Declare 1,000 numbers, mount and paint': declare(1000),
  '20,000 `set` calls in a burst, in a new page': { first: [TWENTY_ROWS], timed: BURST },
  'One `set` per task, its row in view, 5,000 times': {
    first: [TWENTY_ROWS],
    timed: 'inTurns(5000, (at) => panel.set(at % 100))',
  },
};

/** Beside lil-gui, the published table. `npm run bench -- lil-gui` runs these. */
for (const [name, work] of Object.entries(WORK)) {
  it(`beside lil-gui: ${name}`, (t) => race(t, { Tweaklens: work, 'lil-gui': work }));
}

it('more of the same: mounted already, ten times as many, a second burst and one `set` per frame', async (t) => {
  await race(t, {
    'Tweaklens, already mounted': { ...declare(1000), first: ['void mountOverlay()'] },
    'Tweaklens with 10,000': declare(10_000),
    'lil-gui': declare(1000),
  });
  const again = { first: [TWENTY_ROWS, BURST], timed: BURST };
  await race(t, { 'Tweaklens, a second burst': again, 'lil-gui': again });
  // The frames set the pace, so only the CPU time says anything.
  const frames = {
    first: [TWENTY_ROWS],
    timed: 'inTurns(40, (at) => panel.set(at), requestAnimationFrame)',
  };
  await race(t, { 'Tweaklens, 40 frames': frames, 'lil-gui': frames });
});

it('the other peers', async (t) => {
  for (const [name, work] of Object.entries(WORK)) {
    t.diagnostic(name);
    await race(t, { Tweakpane: work, 'lil-gui': work });
    // DialKit takes most of a minute, so it runs once.
    await race(t, { DialKit: work, 'lil-gui': work }, 1);
  }
});

it('read a value 100 million times', async (t) => {
  const page = await loadedPage('Tweaklens');
  const times = await page.evaluate((runs) => {
    class Plain {
      held = 50;
      get value() {
        return this.held;
      }
    }
    return [window.tweak.float('Read', 50), new Plain()].map((object, at) => {
      // A function each, so that neither call site sees two shapes.
      const loop = new Function(
        'object',
        `let sum = ${at}; for (let i = 0; i < 1e8; i++) sum ^= object.value; return sum`,
      );
      return Array.from({ length: runs }, () => {
        const start = performance.now();
        window.sum = loop(object);
        return performance.now() - start;
      });
    });
  }, RUNS);
  const [ours, plain] = times.map(median);
  t.diagnostic(`${ms(ours)}, ${(ours / plain).toFixed(2)} of a plain getter`);
});

it('search among 10,000 and drag a slider, with the CPU slowed four times', async (t) => {
  const page = await loadedPage('Tweaklens');
  await page.evaluate(async () => void (await window.show(10_000)));
  const session = await page.context().newCDPSession(page);
  const search = page.getByRole('searchbox');
  const { x, y } = await pointIn(page.getByRole('slider', { name: 'Value 1', exact: true }), 0.1);
  await search.click();
  await page.evaluate(() =>
    new PerformanceObserver((list) =>
      window.long.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' }),
  );
  const longTasks = async (label, work) => {
    await page.evaluate(() => (window.long = []));
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await work();
    await page.waitForTimeout(300);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    t.diagnostic(
      `${label}: tasks over 50 ms: ${(await page.evaluate(() => window.long)).map(ms).join(', ') || 'none'}`,
    );
  };
  await longTasks('Typing', () => page.keyboard.type('value 9876', { delay: 150 }));
  assert.equal(await page.getByRole('slider').count(), 1);
  await longTasks('Deleting', async () => {
    for (let left = 10; left > 0; left--) await page.keyboard.press('Backspace', { delay: 150 });
  });
  await longTasks('Dragging', async () => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 200, y, { steps: 60 });
    await page.mouse.up();
  });
  assert.deepEqual(await page.evaluate(() => Object.keys(window.tweakStore.changes())), ['Group 0/Value 1']);
});

it('memory', async (t) => {
  const growth = async (name, work, argument) => {
    const page = await loadedPage(name);
    const session = await page.context().newCDPSession(page);
    const used = async () => {
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize;
    };
    const before = await used();
    await page.evaluate(work, argument);
    return `${(((await used()) - before) / 1e6).toFixed(1)} MB`;
  };
  const show = async (count) => {
    window.panel = await window.show(count);
    await window.painted();
  };
  for (const name of Object.keys(CONTENDERS))
    t.diagnostic(`${name} with 1,000: ${await growth(name, show, 1000)}`);
  t.diagnostic(`Tweaklens with 10,000: ${await growth('Tweaklens', show, 10_000)}`);
  const mounts = async () => {
    for (let round = 0; round < 100; round++) (await window.show(20)).remove();
    await window.painted();
  };
  t.diagnostic(`Tweaklens after 100 mounts: ${await growth('Tweaklens', mounts)}`);
});
