import assert from 'node:assert/strict';
import { computed, pickInInspect, saveToSource, setStyle } from '../../components/tools/inspect/inspector.js';
import { button } from '../../support/app.js';
import { eventually } from '../../support/browser.js';

const COMPARED = 'font-size line-height color padding margin-top border-radius letter-spacing'.split(' ');

const looksOf = (page) =>
  page
    .locator('section > *')
    .evaluateAll(
      (elements, names) =>
        elements.map((one) => [
          one.textContent,
          ...names.map((name) => getComputedStyle(one).getPropertyValue(name)),
        ]),
      COMPARED,
    );

/**
 * Edits a page that is styled with Tailwind, reloads, saves, and holds a clean load against what was on screen.
 * @param changes For each file, the pairs of old and new text that the save must give, and no others.
 */
export async function savesMarkup(app, path, changes) {
  const originals = Object.keys(changes).map((file) => [file, app.read(file)]);
  const page = await app.open(path);
  const edit = async (selector, values) => {
    const target = page.locator(selector);
    await pickInInspect(page, target, [0.1, 0.5]);
    for (const [name, value] of Object.entries(values)) {
      await setStyle(page, name, value);
      if (value.endsWith('px')) await eventually(() => computed(target, name), value);
    }
  };
  try {
    await edit('section h1', {
      'font-size': '24px',
      'padding-top': '23px',
      color: '#ff5500',
      Text: 'Plans <b> & {more}',
    });
    await eventually(() => computed(page.locator('section h1'), 'line-height'), '32px');
    await edit('section p', { 'margin-top': '20px' });
    await edit('section button:last-of-type', {
      'padding-left': '48px',
      'border-radius': '12px',
      Text: 'Order',
    });
    const onScreen = await looksOf(page);
    await page.reload();
    await eventually(() => looksOf(page).catch(String), onScreen);

    await pickInInspect(page, page.locator('section p'));
    await saveToSource(page);
    for (const [file, text] of originals) {
      const expected = changes[file].reduce((all, [old, now]) => all.replace(old, now), text);
      await eventually(() => app.read(file), expected);
    }
    await eventually(
      () => page.locator('section h1').getAttribute('class').catch(String),
      /text-2xl/,
      60_000,
    );
    await eventually(() => looksOf(page).catch(String), onScreen);
    const clean = await app.open(path);
    await eventually(() => looksOf(clean), onScreen);

    // Undo brings the edits back, each with what else its utility sets, though Inspect is not there to ask.
    await pickInInspect(page, page.locator('section p'));
    await page.getByRole('tab', { name: 'Tweaks' }).click();
    await button(page, 'Undo').click();
    for (const [file, text] of originals) await eventually(() => app.read(file), text);
    await eventually(() => page.locator('section h1').getAttribute('class').catch(String), /text-sm/, 60_000);
    await eventually(() => looksOf(page).catch(String), onScreen);
    assert.deepEqual([...page.warnings, ...clean.warnings], []);
  } finally {
    for (const [file, text] of originals) app.write(file, text);
  }
}

/** What both apps' pages have alike. */
export const PAGE_CHANGES = [
  ['text-sm font-bold', 'text-2xl font-bold text-brand'],
  ["'p-4'", "'p-4 pt-[23px]'"],
  ['>Plans<', '>Plans &lt;b&gt; &amp; &#123;more&#125;<'],
  ['"px-8">Buy', '"px-8 pl-12">Order'],
];
