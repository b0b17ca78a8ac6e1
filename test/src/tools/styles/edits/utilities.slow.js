import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss-3';
import { changes } from '../../../../support/app.js';
import { eventually } from '../../../../support/browser.js';
import { factsOf, mark, openPage, placesOf, set, shown, shows, snapshot } from './page.js';

const CLASSES = 'text-sm px-4 py-2 bg-red-500 hover:opacity-50 max-sm:px-1 max-sm:mt-1';
const ALL = `${CLASSES} text-2xl space-y-4`;
const SHEETS = {
  4: async () =>
    (await compile(readFileSync('node_modules/tailwindcss/index.css', 'utf8'))).build(ALL.split(' ')),
  3: async () =>
    (
      await postcss(tailwind3({ content: [{ raw: ALL }] })).process('@tailwind base; @tailwind utilities;', {
        from: undefined,
      })
    ).css,
};
const tag = (name) => `<h2 class="${CLASSES}" ${name ? mark(name) : ''}>Hi</h2>`;

for (const [version, sheet] of Object.entries(SHEETS)) {
  it(`a Tailwind ${version} utility changes only where it is written, under its variants`, async () => {
    const page = await openPage({
      css: await sheet(),
      body: `<main style="margin: 99px">${tag('h2-a') + tag('h2-a') + tag('h2-b') + tag()}</main>`,
    });
    const before = await snapshot(page);
    const { origin, shared } = await factsOf(page, 'h2', 'font-size');
    assert.deepEqual([origin.utility, shared], ['text-sm', 2]);
    await set(page, 'h2', 'font-size', '24px');
    await set(page, 'h2', 'padding-left', '30px');
    await set(page, 'h2', 'margin-top', '9px');
    await set(page, 'h2:last-child', 'background-color', '#00f');
    await page.evaluate(() => {
      const [{ path }] = window.edits.list();
      window.edits.takePreview(path, {
        diff: { before: 'text-sm', after: 'text-2xl' },
        alsoSets: { 'line-height': '2rem' },
      });
      window.edits.force(window.$('h2'), ['hover']);
    });
    await set(page, 'h2', 'opacity', '0.1');
    await set(page, 'h2', 'order', '3');
    assert.deepEqual(
      (await placesOf(page)).map(({ in: kind, utility, variants }) => [kind, utility ?? variants]),
      ['text-sm', 'px-4', [], 'bg-red-500', 'hover:opacity-50', ['hover']].map((name) => ['utility', name]),
    );

    await page.reload();
    await shows(page, 'h2', 'font-size', '24px | 24px | 14px | 14px');
    assert.equal(await shown(page, 'h2', 'line-height'), '32px | 32px | 20px | 20px');
    assert.equal(await shown(page, 'h2', 'padding-left'), '30px | 30px | 16px | 16px');
    assert.equal(await shown(page, 'h2', 'margin-top'), '9px | 9px | 0px | 0px');
    assert.match(await shown(page, 'h2', 'background-color'), /^((?!0, 0, 255).)*\| rgb\(0, 0, 255\)$/);
    await page.locator('main > h2').nth(1).hover();
    assert.equal(await shown(page, 'h2', 'opacity'), '1 | 0.1 | 1 | 1');
    assert.equal(await shown(page, 'h2', 'order'), '0 | 3 | 0 | 0');
    await page.setViewportSize({ width: 400, height: 800 });
    assert.equal(await shown(page, 'h2', 'padding-left'), '4px | 4px | 4px | 4px');
    assert.equal(await shown(page, 'h2', 'margin-top'), '4px | 4px | 4px | 4px');

    const swap = (from, to) =>
      page
        .locator('[data-tl-source$=h2-a]')
        .evaluateAll((all, names) => all.forEach(({ classList }) => classList.replace(...names)), [from, to]);
    await swap('text-sm', 'text-2xl');
    await eventually(async () => Object.keys(await changes(page)).length, 5);
    await swap('text-2xl', 'text-sm');
    await page.evaluate(() => window.tweakStore.reset());
    assert.deepEqual(await snapshot(page), before);
  });
}
