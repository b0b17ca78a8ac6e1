import { it } from 'node:test';
import { showNetwork } from '../src/tools/console/network/page.js';
import { openApp, publish } from '../support/app.js';
import { median, ms } from './timing.js';

const RUNS = Number(process.env.RUNS ?? 7);
publish('/item', JSON.stringify({ id: 1, name: 'Scarf', tags: ['wool', 'red'] }), {
  'content-type': 'application/json',
});

const ASK = `window.ask = async (count) => {
  for (let at = 0; at < count; at++) await (await fetch('/item?' + at)).json();
};
// A rule answers these, which fills the list faster than a server could.
window.fill = async (count) => {
  tweakStore.apply({ 'Network rules/GET ∕made': 'answer 200 application/json ["' + 'x'.repeat(2000) + '"]' });
  for (let at = 0; at < count; at += 100) await Promise.all(Array.from({ length: 100 }, async () => (await fetch('/made?' + at)).json()));
};`;
const SCRIPTS = {
  Nothing: '',
  Tweaklens: 'window.overlay = mountOverlay();',
  eruda: "import eruda from 'eruda'; eruda.init({ tool: ['network'] });",
};

async function open(name) {
  const page = await openApp({ script: SCRIPTS[name] + ASK });
  await page.evaluate(() => window.ask(50));
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpu = async () =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return `${((await session.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1)} MB`;
  };
  return { name, page, cpu, heap, runs: [] };
}

it('network: 1,000 small requests, one after the other, with the panel closed', async (t) => {
  const all = await Promise.all(Object.keys(SCRIPTS).map(open));
  for (let run = 0; run < RUNS; run++) {
    for (const { runs } of all) runs.push({ time: 0, cpu: 0 });
    // They take short turns, so that a busy moment falls on all of them, and each follows each of the others.
    for (let turn = 0; turn < 40; turn++) {
      for (const { page, cpu, runs } of turn % 2 ? all : [all[0], ...all.slice(1).reverse()]) {
        const before = await cpu();
        runs[run].time += await page.evaluate(async () => {
          const start = performance.now();
          await window.ask(25);
          return performance.now() - start;
        });
        runs[run].cpu += (await cpu()) - before;
      }
    }
  }
  const figure = ({ runs }, what) => {
    const ratio = median(runs.map((run, at) => run[what] / all[0].runs[at][what]));
    return `${ms(median(runs.map((run) => run[what])))} (${((ratio - 1) * 100).toFixed(1)}% more)`;
  };
  for (const one of all)
    t.diagnostic(`${one.name}: ${figure(one, 'time')}, CPU of the page ${figure(one, 'cpu')}`);
});

it('network: frames with 10,000 requests listed, and the memory after more', async (t) => {
  const { page, cpu, heap } = await open('Tweaklens');
  await page.evaluate(() => window.fill(10_000));
  await showNetwork(page);
  const frames = [];
  const list = await page.getByRole('list', { name: 'Requests' }).elementHandle();
  for (let step = 0; step < 60; step++) {
    const before = await cpu();
    const time = await list.evaluate(
      async (scroller, isAsking) => {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        scroller.scrollTop -= 5000;
        if (isAsking) void window.ask(1);
        await new Promise(requestAnimationFrame);
        return performance.now() - start;
      },
      step % 5 === 0,
    );
    frames.push([time, (await cpu()) - before]);
  }
  const [longest, mostCpu] = [0, 1].map((at) => Math.max(...frames.map((frame) => frame[at])));
  t.diagnostic(
    `scrolling while requests come: longest frame ${ms(longest)}, most CPU in a step ${ms(mostCpu)}`,
  );
  const heaps = [await heap()];
  for (let round = 0; round < 2; round++) {
    await page.evaluate(() => window.fill(10_000));
    heaps.push(await heap());
  }
  t.diagnostic(`heap after 10,000, 20,000 and 30,000 replies of 2 kB: ${heaps.join(', ')}`);
});
