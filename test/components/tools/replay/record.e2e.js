import assert from 'node:assert/strict';
import { it } from 'node:test';
import { FLOW_RECORDS } from '../../../formats/flow-records-v1.js';
import { axeViolations, button, changes, typeInto } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';
import {
  click,
  exported,
  giveFile,
  importFlow,
  openRecord,
  outcome,
  own,
  steps,
  storedRecords,
  tab,
} from './recorder.js';

it('a flow is recorded through a page load, named, and played back', async () => {
  const page = await openRecord();
  const shop = new URL(page.url()).pathname;
  await button(page, 'Start recording').click();
  await button(page, 'Add').click();
  await page.getByLabel('Name').pressSequentially('Ada');
  await page.getByRole('link', { name: 'Checkout' }).click();
  const bar = page.getByRole('region', { name: 'Recording' });
  await bar.waitFor();
  await button(page, 'Pay now').click();
  await button(bar, 'Stop recording').click();
  await typeInto(tab(page).getByRole('textbox', { name: 'Name' }), 'Checkout');
  assert.deepEqual(await steps(page), [
    'Viewport 1100 × 760',
    `Open ${shop}`,
    'Click Add',
    'Enter “Ada” in Name',
    'Click Checkout',
    'Click Pay now',
  ]);

  await button(page, 'All flows').click();
  await Promise.all([page.waitForURL(`**${shop}`), button(page, 'Play Checkout').click()]);
  await button(page, 'Paid').waitFor();
  await outcome(page, 'Passed');
  assert.deepEqual(await axeViolations(page), []);
});

it('a failed step says what it looked for, and can be mended, moved and removed', async () => {
  const page = await openRecord();
  await importFlow(page, { steps: [click('#gone', { timeout: 50 }), { type: 'hover', selectors: ['h1'] }] });
  await button(page, 'Play').click();
  await outcome(page, 'Step 1 failed');
  await tab(page).getByRole('alert').getByText('#gone').waitFor();

  await tab(page).getByRole('button', { name: 'Click #gone' }).click();
  await typeInto(page.getByRole('textbox', { name: 'Timeout (ms)' }), 'soon');
  await page.getByText('The timeout must be a number, not "soon".').waitFor();
  await typeInto(page.getByRole('textbox', { name: 'Timeout (ms)' }), '3000');
  await typeInto(page.getByRole('textbox', { name: 'Selector' }), '#count');
  await eventually(() => steps(page), ['Click #count', 'Hover h1']);
  await button(page, 'Pick its element').click();
  const { x, y } = await button(page, 'Add').boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await button(page, 'Move down').click();
  await eventually(() => steps(page), ['Hover h1', 'Click Add']);
  await button(page, 'Remove step').click();
  await eventually(() => steps(page), ['Hover h1']);
  await button(page, 'Undo').click();
  await page.getByRole('combobox', { name: 'Add a step' }).selectOption('Wait for an element');
  await eventually(() => steps(page), ['Hover h1', 'Click Add', 'Wait for body']);
  await button(page, 'Play').click();
  await outcome(page, 'Passed');
  assert.equal(await page.locator('#count').textContent(), '1');
});

it('an imported flow waits for Play, is stepped through, and asks before its expression runs', async () => {
  const page = await openRecord();
  await giveFile(page, '{ "steps": [{ "type": "close" }, { "type": "hover" }] }', 'bad.json');
  await page.getByText('bad.json: Step 2 (hover): selectors is missing.').waitFor();
  await importFlow(page, {
    steps: [click('#add'), click('#add'), { type: 'waitForExpression', expression: 'window.ran = true' }],
  });
  const state = () => page.evaluate(() => [document.querySelector('#count').value, window.ran]);
  assert.deepEqual(await state(), ['0', undefined]);

  await button(page, 'Step').click();
  await page.getByText('Paused at 2 of 3').waitFor();
  assert.deepEqual(await state(), ['1', undefined]);
  await button(page, 'Continue').click();
  await page.getByRole('alertdialog').getByText('window.ran = true').waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await button(page, 'Don’t run').click();
  await outcome(page, 'Step 3 failed');
  assert.deepEqual(await state(), ['2', undefined]);

  await button(page, 'Play').click();
  await button(page, 'Run it').click();
  await outcome(page, 'Passed');
  assert.deepEqual(await state(), ['4', true]);
});

it('an imported flow’s edits pass the checks of a link', async () => {
  const page = await openRecord({ head: '<style>:root { --photo: none }</style>' });
  const values = { 'Card/Radius': 500, 'CSS variables/--photo': 'url(//outside.invalid/a.png)' };
  await importFlow(page, { steps: [own('tweaks', { values })] });
  await tab(page).getByRole('button', { name: 'Apply 2 edits' }).click();
  await page.getByText(/^Refused: /).waitFor();
  assert.doesNotMatch((await exported(page, 'Export Playwright test')).text, /outside/);
  await button(page, 'Play').click();
  await outcome(page, 'Passed');
  assert.deepEqual(await changes(page), { 'Card/Radius': 100 });
});

it('version 1 of the store opens, and a newer flow is left as it is', async () => {
  const page = await openRecord();
  const newer = { 'tweaklens:v1::flow:zz': { version: 2, flow: { title: 'Later', steps: [] } } };
  await storedRecords(page, { ...FLOW_RECORDS, ...newer });
  await page.evaluate(async () => (await window.overlay.open('info'), window.overlay.open('replay')));
  await page.getByText('from a newer Tweaklens: 1 flow').waitFor();
  await button(page, 'Kept 2 steps').click();
  await page.getByRole('switch', { name: 'Carry edits' }).click();
  const { name, text } = await exported(page);
  const [edits, , check] = JSON.parse(text).steps;
  assert.equal(name, 'kept.json');
  assert.deepEqual(edits.parameters.values, { 'Card/Radius': 20 });
  assert.equal(check.parameters.picture.png, Object.values(FLOW_RECORDS)[1].png);

  await page.getByRole('switch', { name: 'Carry edits' }).click();
  await button(page, 'Remove flow').click();
  await eventually(() => storedRecords(page), newer);
  await button(page, 'Undo').click();
  await eventually(() => storedRecords(page), { ...FLOW_RECORDS, ...newer });
});
