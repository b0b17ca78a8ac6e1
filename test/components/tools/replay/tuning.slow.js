// The flow that runs after each reload, the one that loops, and the phone.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button, changes, overlayWindow, publish, typeInto } from '../../../support/app.js';
import { eventually, PHONE } from '../../../support/browser.js';
import {
  click,
  exported,
  importFlow,
  loads,
  openRecord,
  outcome,
  own,
  SHOP,
  steps,
  tab,
} from './recorder.js';

const afterReload = (page) => page.getByRole('switch', { name: 'Run after every reload' });
const count = async (page) => Number(await page.locator('#count').textContent());
const RELOADS = `${SHOP}<button id="now" onclick="location.reload()">Now</button>
  <button id="later" onclick="setTimeout(() => location.reload(), 1500)">Later</button>`;

it('after every reload a flow leads back to where the tuning was, and keeps the edits', async () => {
  const page = await openRecord();
  const open = { type: 'navigate', url: page.url() };
  await importFlow(page, {
    steps: [own('tweaks', { values: { 'Card/Radius': 1 } }), open, click('a'), click('aria/Pay now')],
  });
  await afterReload(page).click();
  await page.evaluate(() => window.radius.set(40));
  for (let round = 0; round < 4; round++) {
    await page.reload({ waitUntil: 'commit' });
    await button(page, 'Paid').waitFor();
  }
  assert.deepEqual(await changes(page), { 'Card/Radius': 40 });
  assert.equal(await overlayWindow(page).count(), 0);

  // Going somewhere is no reload.
  await page.goto(open.url);
  await page.evaluate(() => window.overlay.open('replay'));
  await afterReload(page).waitFor();
  assert.equal(page.url(), open.url);
});

it('a flow that keeps reloading the page is switched off, and says so', async () => {
  const page = await openRecord({ body: RELOADS });
  await importFlow(page, { steps: [click('#later')] });
  await afterReload(page).click();
  await page.reload();
  await page.getByText('“Imported” kept reloading the page').waitFor({ timeout: 60_000 });
  assert.equal(await loads(page), 5);
  await button(page, 'Show').click();
  await button(page, 'Imported 1 step').or(afterReload(page)).waitFor();
  assert.equal(await page.evaluate(() => sessionStorage['tweaklens:v1:autoplay']), 'null');
});

it('a reload that is a step of the flow does not start it again, nor does a loop repeat it', async () => {
  const page = await openRecord({ body: RELOADS });
  await importFlow(page, { steps: [click('#now'), click('#add')] });
  await afterReload(page).click();
  await page.reload({ waitUntil: 'commit' });
  await page.locator('#count', { hasText: '1' }).waitFor();
  assert.equal(await loads(page), 3);

  await page.evaluate(() => window.overlay.open('replay'));
  await button(page, 'Loop').click();
  await page.getByRole('region', { name: 'Replay' }).getByText('Step 1 failed').waitFor();
  assert.equal(await loads(page), 4);
});

it('a flow loops while a value is typed in Tweaks, until it is stopped', async () => {
  const page = await openRecord();
  await importFlow(page, { steps: [own('tweaks', { values: { 'Card/Radius': 1 } }), click('#add')] });
  await button(page, 'Loop').click();
  await page.getByRole('tab', { name: 'Tweaks' }).click();
  const field = page.getByRole('spinbutton', { name: 'Radius' });
  await typeInto(field, '3');
  await field.press('ControlOrMeta+A');
  await page.keyboard.type('4');
  const before = await count(page);
  await eventually(async () => (await count(page)) > before + 1);
  await page.keyboard.type('5\n');
  assert.deepEqual(await changes(page), { 'Card/Radius': 45 });
  const bar = page.getByRole('region', { name: 'Replay' });
  await button(bar, 'Pause').click();
  await bar.getByText('Paused at').waitFor();
  await button(bar, 'Stop').click();
  await bar.waitFor({ state: 'detached' });
  await page.getByRole('tabpanel', { name: 'Tweaks' }).waitFor();
});

it('on a phone the window makes way for a bar, which steps aside for the run', async () => {
  const low =
    '<button style="position: fixed; left: 12px; bottom: 12px" onclick="count.value++">Low</button>';
  const page = await openRecord({ profile: PHONE, body: SHOP + low });
  await button(page, 'Start recording').tap();
  await overlayWindow(page).waitFor({ state: 'detached' });
  assert.deepEqual(await axeViolations(page), []);
  const grip = button(page, '2 steps');
  for (let presses = 0; presses < 3; presses++) await grip.press('Shift+ArrowUp');
  await button(page, 'Low').tap();
  await button(page, 'Add').tap();
  for (let presses = 0; presses < 3; presses++) await button(page, '4 steps').press('Shift+ArrowDown');
  await button(page, 'Stop recording').tap();
  await eventually(async () => (await steps(page)).slice(2), ['Tap Low', 'Tap Add']);

  await button(page, 'Step').tap();
  const bar = page.getByRole('region', { name: 'Replay' });
  for (const at of [2, 3]) {
    await bar.getByText(`Paused at ${at} of 4`).waitFor();
    await button(bar, 'Step').tap();
  }
  await bar.getByText('Paused at 4 of 4').waitFor();
  assert.equal(await tab(page).count(), 0);
  assert.ok((await bar.boundingBox()).y < 100);
  await button(bar, 'Continue').tap();
  await outcome(page, 'Passed');
  assert.equal(await count(page), 2);
});

it('a password is not kept, and the run waits for it to be typed', async () => {
  const page = await openRecord({ body: `${SHOP}<label>Password <input type="password"></label>` });
  await button(page, 'Start recording').click();
  await page.getByLabel('Password', { exact: true }).pressSequentially('hunter2');
  await button(page, 'Add').click();
  await button(page, 'Stop recording').click();
  await button(page, 'Play').click();
  await page.getByText(/Type the password/).waitFor();
  await page.keyboard.type('again');
  await button(page, 'Continue').click();
  await outcome(page, 'Passed');
  assert.equal(await page.locator('[type=password]').inputValue(), 'again');
});

it('a flow carries the network rule that it was made with to another browser', async () => {
  publish('/api/pay', 'paid');
  const pay = `fetch('/api/pay').then(() => 'paid', () => 'failed').then((text) => (count.value = text))`;
  const app = { path: '/till', body: `${SHOP}<button onclick="${pay}">Pay</button>` };
  const page = await openRecord(app);
  await page.evaluate(() => window.tweakStore.apply({ 'Network rules/ANY ∕api∕pay': 'fail' }));
  await button(page, 'Start recording').click();
  await button(page, 'Pay').click();
  await button(page, 'Stop recording').click();
  await page.evaluate(() => window.tweakStore.reset());
  await page.getByRole('switch', { name: 'Carry edits' }).click();

  const other = await openRecord(app);
  await importFlow(other, JSON.parse((await exported(page)).text));
  assert.deepEqual(await changes(other), {});
  await button(other, 'Play').click();
  await outcome(other, 'Passed');
  await other.locator('#count', { hasText: 'failed' }).waitFor();
});
