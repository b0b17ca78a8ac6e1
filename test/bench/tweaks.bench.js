import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openApp } from '../support/app.js';
import { pointIn } from '../support/browser.js';
import { CONTENDERS } from './contenders.js';
import { median, ms } from './timing.js';

const RUNS = 7;

/** A new page in which a panel has been up once, so that its code is loaded. */
async function loadedPage(name) {
  const page = await openApp({ ...CONTENDERS[name], profile: { flags: ['--js-flags=--expose-gc'] } });
  await page.evaluate(async () => {
    // A message posted from a frame callback arrives once that frame has been painted.
    const frameEnd = () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
    window.painted = () => new Promise(requestAnimationFrame).then(frameEnd);
    // It starts with a frame, so work that fits in one task is not charged for the wait until the next.
    window.timed = async (work) => {
      // Or the work would pay for the garbage of what came before it.
      window.gc({ type: 'minor' });
      window.gc({ type: 'minor' });
      await new Promise((resolve) => setTimeout(resolve, 200));
      await new Promise(requestAnimationFrame);
      const [start, thisFrame] = [performance.now(), frameEnd()];
      let isSameTask = true;
      void thisFrame.then(() => (isSameTask = false));
      await work();
      await (isSameTask ? thisFrame : window.painted());
      return performance.now() - start;
    };
    const panel = await window.show(1);
    await window.painted();
    panel.remove();
  });
  return page;
}

/** The median of each job, which is a contender, a function for its page and that function's argument. They take turns. */
async function race(jobs, runs = RUNS) {
  const times = jobs.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [at, [name, work, argument]] of jobs.entries()) {
      const page = await loadedPage(name);
      times[at].push(await page.evaluate(work, argument));
      await page.context().close();
    }
  }
  return times.map(median);
}

function print(t, labels, times) {
  const lilGui = times[labels.indexOf('lil-gui')];
  labels.forEach((label, at) =>
    t.diagnostic(`${label}: ${ms(times[at])}, ${(times[at] / lilGui).toFixed(2)} of lil-gui`),
  );
}

const NAMES = Object.keys(CONTENDERS);

it('declare 1,000 numbers and paint the panel', async (t) => {
  const declare = (count) => window.timed(() => window.show(count));
  // As in an app, which mounts the overlay when it starts.
  const mounted = (count) => (window.mountOverlay(), window.timed(() => window.show(count)));
  const more = { 'Tweaklens, already mounted': [mounted, 1000], 'Tweaklens with 10,000': [declare, 10_000] };
  const jobs = [
    ...NAMES.map((name) => [name, declare, 1000]),
    ...Object.values(more).map((job) => ['Tweaklens', ...job]),
  ];
  print(t, [...NAMES, ...Object.keys(more)], await race(jobs));
});

it('20,000 sets on a visible row of 20, through to the next paint', async (t) => {
  const set = async (isRepeat) => {
    const panel = await window.show(20);
    const burst = () => {
      for (let at = 0; at < 20_000; at++) panel.set(at % 100);
    };
    if (isRepeat) await window.timed(burst);
    return window.timed(burst);
  };
  // DialKit takes most of a minute, so it runs once.
  const quick = NAMES.filter((name) => name !== 'DialKit');
  const first = await race(quick.map((name) => [name, set, false]));
  print(t, [...quick, 'DialKit'], [...first, ...(await race([['DialKit', set, false]], 1))]);
  t.diagnostic('The same again, in a page that has done it once:');
  print(t, quick, await race(quick.map((name) => [name, set, true])));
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
  for (const name of NAMES) t.diagnostic(`${name} with 1,000: ${await growth(name, show, 1000)}`);
  t.diagnostic(`Tweaklens with 10,000: ${await growth('Tweaklens', show, 10_000)}`);
  const mounts = async () => {
    for (let round = 0; round < 100; round++) (await window.show(20)).remove();
    await window.painted();
  };
  t.diagnostic(`Tweaklens after 100 mounts: ${await growth('Tweaklens', mounts)}`);
});
