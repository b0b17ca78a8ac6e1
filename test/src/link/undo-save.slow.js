import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, launcher, typeInto } from '../../support/app.js';
import { eventually, newProfile, visit } from '../../support/browser.js';
import { IMPORT, serveProject } from '../../support/dev-server.js';
import { letWatcherRest } from '../../support/watcher.js';

const source = (gap, end = '') => `${IMPORT}\nwindow.gap = tweak.int('Gap', ${gap});\n${end}`;
const gapField = (page) => page.getByRole('spinbutton', { name: 'Gap', exact: true });
const gap = (page) => page.evaluate(() => [window.gap?.default, window.gap?.value]).catch(String);

async function savedAs20(t, end) {
  const app = await serveProject(t, { 'main.js': source(8, end) });
  const page = await visit(await newProfile(), String(app.url));
  await launcher(page).click();
  await typeInto(gapField(page), '20');
  await button(page, 'Save to source').click();
  await eventually(() => gap(page), [20, 20]);
  await page.getByText('No changes').waitFor();
  letWatcherRest();
  return { app, page };
}

it('Undo takes a save back through the reload that each causes, and the edit returns', async (t) => {
  const { app, page } = await savedAs20(t);
  await button(page, 'Undo').click();
  await eventually(() => gap(page), [8, 20]);
  await page.getByText('Took back 1 value').waitFor();
  assert.equal(app.read('main.js'), source(8));
  await page.reload();
  await eventually(() => gap(page), [8, 20]);
  assert.deepEqual(page.warnings, []);
});

it('the hotkeys go through edits and saves in the order in which they were made', async (t) => {
  const hot = 'import.meta.hot.accept();';
  const { app, page } = await savedAs20(t, hot);
  await typeInto(gapField(page), '30');
  for (const [keys, written, value] of [
    ['Control+z', 20, 20],
    ['Control+z', 8, 20],
    ['Control+z', 8, 8],
    ['Control+Shift+z', 8, 20],
    ['Control+Shift+z', 20, 20],
    ['Control+Shift+z', 20, 30],
  ]) {
    await gapField(page).press(keys);
    await eventually(() => gap(page), [written, value]);
    assert.equal(app.read('main.js'), source(written, hot));
  }
});

it('Undo leaves a file that has changed since, and says so', async (t) => {
  const { app, page } = await savedAs20(t, 'import.meta.hot.accept();');
  const changed = source(21, 'import.meta.hot.accept();');
  app.write({ 'main.js': changed });
  await eventually(() => gap(page), [21, 21]);
  await button(page, 'Undo').click();
  await page.getByText('Gap: its file has changed since the save (main.js)').waitFor();
  assert.equal(app.read('main.js'), changed);
});
