// Times the same work in several panels, which take turns so that a busy moment falls on all of them.
import { openApp } from '../support/app.js';
import { CONTENDERS } from './contenders.js';
import { median, ms } from './timing.js';

export const RUNS = Number(process.env.RUNS ?? 7);

export function addClocks() {
  const inTask = (callback) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = callback;
    port2.postMessage(0);
  };
  window.inTask = inTask;
  // A message posted from a frame callback arrives once that frame has been painted.
  window.painted = () => new Promise(requestAnimationFrame).then(() => new Promise(inTask));
  // It starts with a frame, so work that fits in one task is not charged for the wait until the next.
  window.timed = async (work) => {
    await new Promise(requestAnimationFrame);
    const [start, thisFrame] = [performance.now(), new Promise(inTask)];
    let isSameTask = true;
    void thisFrame.then(() => (isSameTask = false));
    await work();
    await (isSameTask ? thisFrame : window.painted());
    return performance.now() - start;
  };
  /** Takes each step in a task of its own, or whenever `later` calls back. */
  window.inTurns = (count, step, later) =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      let at = 0;
      const next = () => (later ? later(turn) : port2.postMessage(0));
      const turn = () => (step(at), ++at < count ? next() : resolve());
      port1.onmessage = turn;
      next();
    });
}

/** A new page in which a panel has been up once, so that its code is loaded. */
export async function loadedPage(contender) {
  const page = await openApp({ ...CONTENDERS[contender], profile: { flags: ['--js-flags=--expose-gc'] } });
  await page.evaluate(addClocks);
  await page.evaluate(async () => {
    const panel = await window.show(1);
    await window.painted();
    panel.remove();
  });
  return page;
}

/** The time through to the paint, and how much of it the page's main thread worked, in milliseconds. */
async function runOnce(contender, { first = [], timed }) {
  const page = await loadedPage(contender);
  for (const script of first) await page.evaluate(script);
  // Or the work would pay for the garbage of what came before it.
  await page.evaluate("painted().then(() => (gc({ type: 'minor' }), gc({ type: 'minor' })))");
  await page.waitForTimeout(200);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const before = await cpuTime();
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression: `timed(() => ${timed})`,
    awaitPromise: true,
  });
  if (exceptionDetails) throw new Error(result.description);
  const cpu = ((await cpuTime()) - before) * 1000;
  await page.context().close();
  return { time: result.value, cpu };
}

/** Prints the medians. `jobs` has the work of each contender, under a label that starts with its name. */
export async function race(t, jobs, runs = RUNS) {
  const results = Object.fromEntries(Object.keys(jobs).map((label) => [label, []]));
  for (let run = 0; run < runs; run++) {
    for (const [label, work] of Object.entries(jobs))
      results[label].push(await runOnce(/^[\w-]+/.exec(label)[0], work));
  }
  const figure = (label, measure) => {
    const [own, peer] = [label, 'lil-gui'].map((name) => median(results[name].map((run) => run[measure])));
    return `${ms(own)} (${(own / peer).toFixed(2)} of lil-gui)`;
  };
  for (const label in jobs) t.diagnostic(`${label}: ${figure(label, 'time')}, CPU ${figure(label, 'cpu')}`);
}
