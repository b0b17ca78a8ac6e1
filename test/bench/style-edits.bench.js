import { it } from 'node:test';
import { openPage } from '../src/tools/styles/edits/page.js';
import { painted } from '../support/browser.js';
import { median, ms } from './timing.js';

const rule = (n) =>
  [
    `.c${n} { color: #123; padding: ${n % 9}px }`,
    `.c${n - 1} > a:hover, .d${n} { margin: 1px 2px }`,
    `@media (min-width: ${(n % 5) * 300}px) { .md\\:c${n} { gap: 2px } }`,
    `.c${n}[data-state="on"] span { border: 1px solid red }`,
  ][n % 4];
const css = Array.from({ length: 10_000 }, (_, n) => rule(n)).join('\n');
const body = `${'<div class="c8">'.repeat(12)}<p class="c4 d5">Text</p><b></b>${'</div>'.repeat(12)}${'<i class="c12">x</i>'.repeat(1000)}`;
const ROWS =
  'display position width height padding margin gap border-radius border-width border-color color background-color font-family font-size font-weight line-height letter-spacing text-align text-transform opacity box-shadow transform transition overflow z-index cursor flex-direction align-items justify-content top';

it('style edits, on a page of 10,000 rules', async (t) => {
  const runs = [];
  for (let run = 0; run < 3; run++) {
    const page = await openPage({ css, body });
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const read = async () =>
      Object.fromEntries(
        (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value * 1000]),
      );
    const times = {};
    /** The main thread's CPU time, without the browser's own styling and layout. */
    const time = async (name, work, count = 1) => {
      await painted(page);
      const before = await read();
      await page.evaluate(work, ROWS.split(' '));
      const after = await read();
      const [all, styles, layout] = ['Task', 'RecalcStyle', 'Layout'].map(
        (part) => after[`${part}Duration`] - before[`${part}Duration`],
      );
      times[name] = (all - styles - layout) / count;
    };
    await time('reading the rules, as Inspect opens', () =>
      window.edits.prepare(new AbortController().signal),
    );
    await time('first pick', (rows) =>
      window.edits.stylesOf(window.$('p'), rows).map(({ shared }) => shared),
    );
    await time('next pick', (rows) => window.edits.stylesOf(window.$('i'), rows).map(({ shared }) => shared));
    await time(
      'a drag’s step',
      () => {
        for (let size = 10; size < 30; size++) window.edits.setStyle(window.$('p'), 'padding', `${size}px`);
      },
      20,
    );
    await time(
      'a change of the page, with ten edits',
      async () => {
        for (const name of ['top', 'left', 'order', 'color', 'opacity'])
          for (const tag of ['p', 'b']) window.edits.setStyle(window.$(tag), name, 'revert');
        for (let step = 0; step < 200; step++) await (window.$('i').className = `c12 step${step}`);
      },
      200,
    );
    await time('forcing :hover', () => window.edits.force(window.$('p'), ['hover']));
    runs.push(times);
    await page.close();
  }
  for (const name of Object.keys(runs[0]))
    t.diagnostic(`${name}: ${ms(median(runs.map((run) => run[name])))}`);
});
