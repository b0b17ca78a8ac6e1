import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button, openPanel, origin } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';

const openLog = (script) => openPanel({ script: `window.overlay = mountOverlay(); ${script}` }, 'console');
const said = (page) => page.locator('.said').allTextContents();

it('groups nest and fold, a filter looks into them, and a table has cells', async () => {
  const page = await openLog(`
    console.group('Cart'); console.table([{ name: '<b>', price: 3 }]);
    console.groupCollapsed('Prices'); console.log('inner'); console.groupEnd(); console.groupEnd(); console.groupEnd();
    console.log('after');`);
  await eventually(async () => (await said(page)).toSpliced(1, 1), ['Cart', 'Prices', 'after']);
  assert.deepEqual(await page.getByRole('columnheader').allTextContents(), ['(index)', 'name', 'price']);
  assert.deepEqual(await page.getByRole('cell').allTextContents(), ['0', '"<b>"', '3']);
  assert.deepEqual(await axeViolations(page), []);
  await button(page, 'Group').last().click();
  const left = async (text) => (await page.locator('.said', { hasText: text }).boundingBox()).x;
  assert.equal((await left('inner')) - (await left('after')), 28);
  await button(page, 'Group').first().click();
  await eventually(() => said(page), ['Cart', 'after']);
  await page.getByRole('searchbox').fill('inn');
  await eventually(() => said(page), ['inner']);
});

it('%c and terminal codes give colors and load nothing, and a failed load is an error line', async () => {
  const page = await openLog('');
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.route('**/broken.*', (route) => route.fulfill({ contentType: 'image/png', body: 'no picture' }));
  await page.evaluate(() => {
    const css =
      'color: rgb(1, 2, 3); position: fixed; background: red url(/one.png); cursor: url(/two.png), auto';
    console.log('%cstyled%c plain \x1b[1;38;2;4;5;6mterminal', css, 'background: image-set("/three.png" 1x)');
    document.body.append(Object.assign(new Image(), { src: '/broken.png' }));
  });
  await eventually(() => said(page), ['styled plain terminal', `Failed to load ${origin}/broken.png <img>`]);
  const look = (text) =>
    page.getByText(text, { exact: true }).evaluate((span) => {
      const { color, backgroundColor, position, fontWeight } = getComputedStyle(span);
      return [color, backgroundColor, position, fontWeight];
    });
  assert.deepEqual(await look('styled'), ['rgb(1, 2, 3)', 'rgb(255, 0, 0)', 'static', '400']);
  assert.deepEqual(await look('terminal'), ['rgb(4, 5, 6)', 'rgba(0, 0, 0, 0)', 'static', '700']);
  assert.deepEqual(
    asked.filter((path) => path.endsWith('.png')),
    ['/broken.png'],
  );
  assert.equal(await page.locator('.line.error').count(), 1);
});

it('logging Svelte’s state does not make an effect depend on it', async () => {
  const page = await openLog(`
    import { effect_root, flush, proxy, user_effect } from 'svelte/internal/client';
    const form = proxy({ name: 'a' });
    window.runs = 0;
    form.name;
    effect_root(() => user_effect(() => void (console.log(form), window.runs++)));
    flush();
    form.name = 'b';
    form.more = 1;
    flush();`);
  assert.equal(await page.evaluate(() => window.runs), 1);
});
