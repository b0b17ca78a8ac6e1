// What every tool of the list has to do, as a tab and as a tag.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { TOOLS } from '../../../scripts/lists.js';
import { readTool } from '../../../scripts/tool-tags.js';
import { axeViolations, openApp, openPanel } from '../../support/app.js';
import { eventually } from '../../support/browser.js';
import { countWork, liveWork } from '../../support/live-work.js';

const tools = TOOLS.map(readTool);
const isShown = async (place) => (await place.locator('[data-tl-fill] *').count()) > 0;

async function openWatched(app) {
  const page = await openApp({ before: countWork, ...app });
  const complaints = [];
  page.on('console', (line) => /error|warn/.test(line.type()) && complaints.push(line.text()));
  return { page, complaints };
}

it('the tabs stand in the order of the list', async () => {
  const page = await openPanel();
  const titles = await page.getByRole('tab').evaluateAll((tabs) => tabs.map((tab) => tab.title));
  assert.deepEqual(
    titles,
    tools.map(({ title }) => title),
  );
});

for (const { id, title, tag, drawsOnPage } of tools) {
  describe(title, () => {
    it('opens by its id, has an icon, passes axe, and stops its work with the overlay', async () => {
      const { page, complaints } = await openWatched({ body: '<h1>Shop</h1>' });
      await page.evaluate((tool) => window.overlay.open(tool), id);
      assert.ok(await isShown(page.getByRole('tabpanel', { name: title })));
      const icon = page.getByRole('tab', { name: title }).locator('path');
      assert.ok(await icon.evaluate((path) => path.getTotalLength()));
      assert.deepEqual(await axeViolations(page), []);
      await page.evaluate(() => window.overlay.destroy());
      await eventually(() => liveWork(page), []);
      assert.deepEqual(complaints, []);
    });

    it(`shows as <${tag}> with no overlay, also after a move, and stops its work when removed`, async () => {
      const { page, complaints } = await openWatched({
        script: `import 'tweaklens/elements'; tweak.int('Gap', 1);`,
      });
      const element = page.locator(tag);
      await page.evaluate((name) => document.body.append(document.createElement(name)), tag);
      await eventually(() => isShown(element));
      await element.evaluate((shown) => document.body.prepend(shown));
      await eventually(() => isShown(element));
      assert.equal(await element.evaluate((shown) => getComputedStyle(shown).zIndex !== 'auto'), drawsOnPage);
      // This is what keeps Lit's development build from printing its banner.
      assert.equal(await page.evaluate(() => window.litIssuedWarnings?.has('dev-mode')), true);
      await element.evaluate((shown) => shown.remove());
      // Pins and designs outlive their panel, on a layer that watches its own size.
      const kept = drawsOnPage ? ['', 'ResizeObserver'] : [''];
      await eventually(async () => kept.includes((await liveWork(page)).join()));
      assert.deepEqual(complaints, []);
    });
  });
}
