import { it } from 'node:test';
import { openPage } from '../src/tools/styles/edits/page.js';
import { median, ms } from './timing.js';

const rule = (n) =>
  [
    `.c${n} { color: #123; padding: ${n % 9}px }`,
    `.c${n - 1} > a:hover, .d${n} { margin: 1px 2px }`,
    `@media (min-width: ${(n % 5) * 300}px) { .md\\:c${n} { gap: 2px } }`,
    `.c${n}[data-state="on"] span { border: 1px solid red }`,
  ][n % 4];
const css = Array.from({ length: 10_000 }, (_, n) => rule(n)).join('\n');
const body = `${'<div class="c8">'.repeat(12)}<p class="c4 d5">Text</p>${'</div>'.repeat(12)}${'<i class="c12">x</i>'.repeat(1000)}`;
const ROWS =
  'display position width height padding margin gap border-radius border-width border-color color background-color font-family font-size font-weight line-height letter-spacing text-align text-transform opacity box-shadow transform transition overflow z-index cursor flex-direction align-items justify-content top';

it('style edits, on a page of 10,000 rules', async (t) => {
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const page = await openPage({ css, body });
    runs.push(
      await page.evaluate(async (rows) => {
        const { edits, $ } = window;
        const time = (work) => {
          const start = performance.now();
          work();
          return performance.now() - start;
        };
        const pick = (element) => time(() => edits.stylesOf(element, rows).map(({ shared }) => shared));
        const times = { 'first pick': pick($('p')), 'next pick': pick($('i')) };
        const [steps, styles] = [[], []];
        for (let size = 10; size < 31; size++) {
          steps.push(time(() => edits.setStyle($('p'), 'padding', `${size}px`)));
          styles.push(time(() => $('p').offsetWidth));
          await new Promise(requestAnimationFrame);
        }
        const middle = (all) => all.sort((a, b) => a - b)[10];
        return {
          ...times,
          'a drag’s step': middle(steps),
          'the browser’s work after it': middle(styles),
          'forcing :hover': time(() => edits.force($('p'), ['hover'])),
        };
      }, ROWS.split(' ')),
    );
    await page.close();
  }
  for (const name of Object.keys(runs[0]))
    t.diagnostic(`${name}: ${ms(median(runs.map((run) => run[name])))}`);
});
