import { it } from 'node:test';
import { BASIC, button, openApp, openPanel } from '../support/app.js';
import { painted, pointIn } from '../support/browser.js';
import { addClocks } from './race.js';
import { median, ms } from './timing.js';

const RUNS = 5;
const RULES = 10_000;
const CARDS = 60;
/** How long a hand takes to get to a control. */
const REACH_MS = 500;
const rule = (n) =>
  [
    `.block-${n} { padding: ${n % 40}px; margin: ${n % 7}px 0; color: #${(n % 900) + 100} }`,
    `.list-${n} > li:hover a { background: var(--tint); border-radius: ${n % 12}px }`,
    `@media (min-width: ${n % 900}px) { .grid-${n} { display: grid; gap: ${n % 24}px } }`,
    `[data-kind="${n}"] .title { font: ${10 + (n % 9)}px/1.4 serif }`,
  ][n % 4];
const head = `<style>:root { --tint: #6d5efc; --space-4: 16px } ${Array.from({ length: RULES }, (_, n) => rule(n)).join('\n')}
  main { display: grid; grid-template-columns: repeat(3, 200px); gap: 20px }
  .card { padding: 24px; border-radius: 8px; background: #eee }</style>`;
const body = `<main>${'<article class="card"><h2>Title</h2><p>Some text</p></article>'.repeat(CARDS)}</main>`;
const profile = { viewport: { width: 1200, height: 900 } };
const open = () => openPanel({ head, body, script: BASIC, profile, before: addClocks }, 'inspect');

/** Returns a function that gives the main thread's CPU time so far, which a busy machine does not stretch. */
async function cpuClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
}

/** The time from the click that picks to the paint that has its rows, and the CPU time spent around that. */
async function timePick(page, target) {
  await button(page, 'Pick an element').click();
  const { x, y } = await pointIn(target, 0.5, 0.04);
  await page.mouse.move(x, y);
  await painted(page);
  await page.locator('tl-page-catcher').evaluate((catcher) => {
    const panel = catcher.getRootNode();
    const rows = () =>
      panel
        .querySelector('.view')
        .shadowRoot.querySelector('tl-element-details')
        ?.shadowRoot.querySelector('tl-style-list');
    const before = rows();
    window.picked = new Promise((resolve) => {
      const look = (start) =>
        requestAnimationFrame(() =>
          rows() !== before && rows()?.shadowRoot.querySelector('.style')
            ? window.inTask(() => resolve(performance.now() - start))
            : look(start),
        );
      catcher.addEventListener('click', () => look(performance.now()), { capture: true });
    });
  });
  const clock = await cpuClock(page);
  const before = await clock();
  await page.mouse.click(x, y);
  const time = await page.evaluate(() => window.picked);
  return { time, cpu: (await clock()) - before };
}

/** The median frame when the page itself changes a property of the cards' rule, with the window closed. */
async function timeWithoutUs(property) {
  const page = await openApp({ head, body, script: '', profile });
  const frames = await page.evaluate(async (name) => {
    const { style } = [...document.styleSheets[0].cssRules].at(-1);
    const times = [];
    for (let step = 0; step < 30; step++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      style.setProperty(name, `${30 + step}px`);
      await new Promise((resolve) => setTimeout(resolve));
      times.push(performance.now() - start);
    }
    return times;
  }, property);
  await page.close();
  return median(frames);
}

/** Drags in 60 steps, and gives the time of each frame from its input to its paint, or of a longer task. The page's own work is in it. */
async function timeDrag(page, control, dx, dy) {
  const { x, y } = await pointIn(control);
  await page.mouse.move(x, y);
  await page.waitForTimeout(REACH_MS);
  await control.evaluate((element) => {
    window.frames_ = [];
    window.longTasks = [];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    const note = () => {
      const start = performance.now();
      void window.painted().then(() => window.frames_.push(performance.now() - start));
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'])
      element.addEventListener(type, note, { capture: true });
  });
  const clock = await cpuClock(page);
  const before = await clock();
  await page.mouse.down();
  for (let step = 1; step <= 60; step++) {
    await page.mouse.move(x + (dx * step) / 60, y + (dy * step) / 60);
    await painted(page);
  }
  await page.mouse.up();
  await painted(page);
  const after = await clock();
  const [frames, tasks] = await page.evaluate(() => [window.frames_, window.longTasks]);
  return { median: median(frames), longest: Math.max(...frames, ...tasks), cpu: (after - before) / 60 };
}

it('Inspect picks and drags on a page of 10,000 rules', async (t) => {
  const [first, later] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    const page = await open();
    first.push(await timePick(page, page.locator('.card').first()));
    later.push(await timePick(page, page.locator('h2').nth(1)));
    await page.close();
  }
  const both = (runs) =>
    `${ms(median(runs.map(({ time }) => time)))} (CPU time ${ms(median(runs.map(({ cpu }) => cpu)))})`;
  t.diagnostic(`a pick shows its rows in ${both(first)} the first time, then in ${both(later)}`);

  for (const [name, property, distance] of [
    ['border-radius', 'border-radius', 80],
    ['Left padding handle', 'padding-left', 60],
  ]) {
    const drags = [];
    for (let run = 0; run < RUNS; run++) {
      const page = await open();
      await timePick(page, page.locator('.card').first());
      drags.push(await timeDrag(page, page.getByRole('slider', { name, exact: true }), distance, 0));
      await page.close();
    }
    const of = (figure) => median(drags.map((drag) => drag[figure]));
    const own = await timeWithoutUs(property);
    t.diagnostic(
      `dragging "${name}": median frame ${ms(of('median'))}, longest ${ms(of('longest'))}, CPU time a step ${ms(of('cpu'))}; ` +
        `the page alone takes ${ms(own)}, which leaves at most ${ms(of('longest') - own)} of ours`,
    );
  }
});
