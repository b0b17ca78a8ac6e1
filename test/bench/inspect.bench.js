import { it } from 'node:test';
import { BASIC, openApp } from '../support/app.js';
import { painted } from '../support/browser.js';
import { longestScript, median, ms } from './timing.js';

const CELL = '<i>x</i>';
const PAGES = {
  empty: '',
  '50,000 nested': `<main>${`<section>${`<p>${CELL.repeat(49)}</p>`.repeat(20)}</section>`.repeat(50)}</main>`,
  '50,000 siblings': CELL.repeat(50_000),
};
const head = '<style>i { float: left; width: 12px; height: 12px } section, p { display: flow-root }</style>';

async function open(body) {
  const page = await openApp({ head, body, script: BASIC });
  await page.evaluate(() => window.overlay.open('info'));
  await painted(page);
  const time = await page.evaluate(async () => {
    const start = performance.now();
    await window.overlay.open('inspect');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  });
  return { page, time };
}

let baseline;
for (const [name, body] of Object.entries(PAGES)) {
  it(`Inspect, on a page of ${name}`, async (t) => {
    const times = [];
    for (let run = 0; run < 5; run++) {
      const { page, time } = await open(body);
      times.push(time);
      await page.close();
    }
    baseline ??= median(times);
    const { page } = await open(body);
    const rows = await page.locator('tl-tree [role=treeitem]').count();
    t.diagnostic(
      `opens in ${ms(median(times))}, ${(median(times) / baseline).toFixed(2)} × empty; ${rows} rows`,
    );
    if (!body) return;

    // Playwright's own searches walk the whole page, so the controls are found before the clock starts.
    const views = await Promise.all(
      ['Components', 'Colors'].map((view) => page.getByRole('radio', { name: view }).elementHandle()),
    );
    await page.locator('tl-tree [role=treeitem]').nth(3).click();
    await page.evaluate(() => {
      const cells = document.querySelectorAll('i');
      let frame = 0;
      (function mutate() {
        for (let n = 0; n < 100; n++) cells[(frame * 100 + n) % cells.length].dataset.frame = frame;
        cells[frame++ % 50].textContent = frame % 10;
        window.mutating = requestAnimationFrame(mutate);
      })();
    });
    t.diagnostic(`Elements, page mutating: ${await longestScript(page, () => page.waitForTimeout(4000))}`);
    const components = () => views[0].click().then(() => page.waitForTimeout(4000));
    t.diagnostic(`Components, page mutating: ${await longestScript(page, components)}`);
    await page.evaluate(() => cancelAnimationFrame(window.mutating));
    const panel = await page.locator('tl-inspect-tab').elementHandle();
    const audit = async () => {
      await views[1].click();
      await page.waitForFunction(
        (root) => root.shadowRoot.querySelector('.view').shadowRoot.querySelector('tl-tree'),
        panel,
        { timeout: 120_000 },
      );
    };
    const start = performance.now();
    t.diagnostic(
      `color audit: ${await longestScript(page, audit)}; done in ${ms(performance.now() - start)}`,
    );
  });
}
