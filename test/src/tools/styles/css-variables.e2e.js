import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { LOCAL_STORAGE } from '../../../formats/variable-media-v1.js';
import { button, clipboard, launcher, openApp, openPanel, publish, typeInto } from '../../../support/app.js';
import { eventually, INSECURE_HOST, newProfile, visit } from '../../../support/browser.js';

const computed = (page, selector, property) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);

it('each custom property gets its control, and a closed stylesheet gets a note', async () => {
  const foreign = publish('/foreign.css', ':root { --hidden: 1 }').replace('127.0.0.1', INSECURE_HOST);
  const page = await openPanel({
    head: `<link rel="stylesheet" href="${foreign}"><style>@layer base { :root { --tint: #f00; --gap: 1.5rem; --ease: ease-out; --font: Georgia, serif } }
      .card { --own: 1; width: var(--gap) }</style>`,
    body: '<p class="card"></p>',
  });
  await page.getByText(/CSS variables: 1 stylesheet from lan.test:\d+ cannot be read/).waitFor();
  await button(page, 'CSS variables').click();
  await button(page, 'Card').click();
  await page.getByRole('textbox', { name: '--font' }).waitFor();
  const controls = await page
    .locator('[data-path] > div > *')
    .evaluateAll((all) => all.map(({ label, localName, unit }) => [label, localName, unit].join(' ').trim()));
  assert.deepEqual(controls, [
    '--tint tl-color-field',
    '--gap tl-number-field rem',
    '--ease tl-easing-field',
    '--font tl-text-field',
    '--own tl-number-field',
  ]);
  await typeInto(page.getByRole('spinbutton', { name: '--gap' }), '2');
  assert.equal(await computed(page, '.card', 'width'), '32px');
  await typeInto(page.getByRole('textbox', { name: '--font' }), 'x; } .card { width: 1px !important');
  assert.equal(await computed(page, '.card', 'width'), '32px');
  await button(page, 'Reset all').click();
  assert.equal(await computed(page, '.card', 'width'), '24px');

  await page.addStyleTag({ content: ':root { --late: 3 }' });
  await page.getByRole('spinbutton', { name: '--late' }).waitFor();
});

it('with the overlay closed, a stored edit goes into the sheet it was made in', async () => {
  const page = await openApp({
    before: `Object.assign(localStorage, ${JSON.stringify(LOCAL_STORAGE)})`,
    head: `<style>:root { --glow: 1; order: var(--glow) }</style>
      <style media="(prefers-color-scheme: dark)">:root { --glow: 2 }</style>`,
  });
  await eventually(
    () => page.locator('style[media]').evaluate(({ sheet }) => sheet.cssRules[0].cssText),
    /: 7;/,
  );
  assert.equal(await computed(page, 'html', 'order'), '1');
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.equal(await computed(page, 'html', 'order'), '7');
});

it("one script tag brings Bootstrap's variables and themes to a page, saved and shared", async () => {
  const css = publish('/bootstrap.css', readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'));
  const script = publish('/standalone.js', readFileSync('dist/standalone.js'));
  const html = `<!doctype html><link rel="stylesheet" href="${css}"><script src="${script}"></script><script>Tweaklens.tweak.int('Own', 1)</script>
    <p id="light">Light</p><div data-bs-theme="dark"><p id="dark" class="bg-body text-secondary-emphasis">Dark</p></div>`;
  const url = publish('/bootstrap', html, { 'content-type': 'text/html; charset=windows-1252' });
  const page = await visit(await newProfile(), url);
  await launcher(page).click();
  await page.getByRole('searchbox').fill('secondary-text body-color');
  await page.getByText('No tweak matches “secondary-text body-color”').waitFor();
  await page.getByRole('searchbox').fill('--bs-body-color');
  await typeInto(page.locator('[data-path="CSS variables/--bs-body-color"]').getByRole('textbox'), '#ff0000');
  await page.getByRole('searchbox').fill('dark secondary-text');
  await typeInto(
    page
      .locator('[data-path="CSS variables/[data-bs-theme=dark]/--bs-secondary-text-emphasis"]')
      .getByRole('textbox'),
    '#00ff00',
  );
  const colors = (tab) =>
    Promise.all(['#light', '#dark'].map((selector) => computed(tab, selector, 'color')));
  const edited = ['rgb(255, 0, 0)', 'rgb(0, 255, 0)'];
  assert.deepEqual(await colors(page), edited);
  await button(page, 'Copy link').click();
  await page.getByText('Link copied').waitFor();

  const colleague = await visit(await newProfile(), await clipboard(page));
  await button(colleague, 'Apply').click();
  assert.deepEqual(await colors(colleague), edited);
  await page.reload();
  await eventually(() => colors(page), edited);
  // A theme still wins over an edit of the variable that it overrides.
  await page.evaluate(() => (document.documentElement.dataset.bsTheme = 'dark'));
  assert.equal(await computed(page, '#light', 'color'), 'rgb(222, 226, 230)');
});
