import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button } from '../../support/app.js';
import { eventually, newProfile, visit } from '../../support/browser.js';
import { clickOnScreen, inCopy } from '../../support/screen.js';
import { withPhone } from './drive.js';
import { SHOP } from './screen-app.js';

/** Edits the one stored flow, as the Record tab would. */
async function replaceSteps(steps) {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const store = (await done(indexedDB.open('tweaklens-flows')))
    .transaction('flows', 'readwrite')
    .objectStore('flows');
  const cursor = await done(store.openCursor());
  await done(cursor.update({ ...cursor.value, flow: { title: 'Edited', steps } }));
}

it('the remote page records on the phone and on its picture, and replays that on all devices', async (t) => {
  const { app, phone, openDesk } = await withPhone(t, SHOP);
  const desk = await openDesk();
  await button(desk, 'Record').click();
  await button(desk, 'Stop recording').waitFor();
  await clickOnScreen(desk, '#name');
  await desk.keyboard.type('ada');
  await eventually(() => phone.getByLabel('Name').inputValue(), 'ADA');
  await phone.getByRole('link', { name: 'Order' }).tap();
  await clickOnScreen(desk, '#again');
  await eventually(() => inCopy(desk, (page) => page.querySelector('#again').textContent), 'Again!');
  await desk.getByText(/\d steps · .*Again/).waitFor();
  await button(desk, 'Stop recording').click();
  await desk.getByRole('combobox', { name: 'Flow' }).waitFor();

  // One laptop lacks the last button, so the flow fails there.
  const [laptop, other] = [
    await visit(await newProfile(), app.url.href),
    await (await newProfile()).newPage(),
  ];
  await other.addInitScript(() =>
    addEventListener('DOMContentLoaded', () => document.querySelector('#again')?.remove()),
  );
  await other.goto(app.url.href);
  const typed = [];
  await laptop.exposeFunction('noteTyped', (value) => typed.push(value));
  await laptop.addInitScript(() => addEventListener('input', ({ target }) => window.noteTyped(target.value)));
  await desk.reload();
  await eventually(() => desk.getByRole('button', { name: /Chrome/ }).count(), 3);
  await button(desk, 'Replay on all devices').click();
  const results = desk.getByRole('list', { name: 'Results' }).getByRole('listitem');
  const outcomes = async () =>
    (await results.allTextContents()).map((text) => /Passed|Failed/.exec(text)?.[0] ?? text).sort();
  await eventually(outcomes, ['Failed', 'Passed', 'Passed'], 40_000);
  assert.match(
    await results.filter({ hasText: 'Failed' }).textContent(),
    /Failed at step (\d+) of \1\s[^]*Again/,
  );
  for (const page of [phone, laptop]) await page.getByRole('button', { name: 'Again!' }).waitFor();
  assert.equal(typed.at(-1), 'ADA');
  assert.deepEqual(await axeViolations(desk, 'html'), []);

  await Promise.all([laptop.close(), other.close()]);

  // A flow's code runs only after asking, and its password is typed on the picture.
  await desk.evaluate(replaceSteps, [
    { type: 'navigate', url: '/' },
    { type: 'waitForExpression', expression: '(window.ran = true)' },
    { type: 'customStep', name: 'tweaklens.snapshot', parameters: { id: 'a', name: 'Start' } },
    { type: 'customStep', name: 'tweaklens.secret', parameters: { selectors: ['#name'], kind: 'password' } },
  ]);
  await desk.reload();
  const asked = [];
  desk.on('dialog', (dialog) => (asked.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss()));
  await button(desk, 'Replay on all devices').click();
  assert.match(asked[0], /window.ran = true/);
  assert.equal(await desk.getByRole('list', { name: 'Results' }).count(), 0);
  await button(desk, 'Replay on all devices').click();
  const said = async () => (await results.allTextContents()).join();
  await eventually(said, /Paused at step 4 of 4/, 40_000);
  assert.equal(await phone.evaluate(() => window.ran), true);
  await eventually(() => desk.locator('tl-device-screen .stale').count(), 0);
  await clickOnScreen(desk, '#name');
  await desk.keyboard.type('x');
  await eventually(() => phone.getByLabel('Name').inputValue(), 'X');
  await button(desk, 'Go on').click();
  await desk.getByText('Passed 4 steps').waitFor();
  await desk.getByText('Screen checks were left out.').waitFor();

  await button(desk, 'Replay on all devices').click();
  await button(desk, 'Stop replaying').click();
  await eventually(said, /Stopped/);
});

it('Stop reaches a device that is between two pages, though the remote page reloads meanwhile', async (t) => {
  const { phone, openDesk } = await withPhone(t, SHOP);
  const desk = await openDesk();
  await button(desk, 'Record').click();
  await button(desk, 'Stop recording').click();
  await desk.getByRole('combobox', { name: 'Flow' }).waitFor();
  await desk.evaluate(replaceSteps, [
    { type: 'navigate', url: '/thanks.html' },
    { type: 'customStep', name: 'tweaklens.secret', parameters: { selectors: ['#again'], kind: 'password' } },
  ]);
  await desk.reload();
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await phone.route('**/__tweaklens/ticket*', (route) => released.then(() => route.continue()));
  await button(desk, 'Replay on all devices').click();
  await phone.waitForURL('**/thanks.html');
  await desk.getByText(/away/i).first().waitFor();
  await button(desk, 'Stop replaying').click();
  await desk.reload();
  release();
  const status = () => JSON.parse(sessionStorage['tweaklens:v1:remote-run'] ?? '[]')[1]?.status;
  await eventually(() => phone.evaluate(status), 'stopped');
});
