import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PNG } from 'pngjs';
import { axeViolations, button, typeInto } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';
import { exported, importFlow, openRecord, outcome, script, SHOP, storedRecords, tab } from './recorder.js';

const APP = {
  script: `${script} import { replay } from 'tweaklens/replay'; window.replay = replay;
    tweak.color('Card/Tint', '#2255cc').bind(document.querySelector('#card').style, 'background');`,
  body: `${SHOP}<div id="card" style="width: 100px; height: 60px; margin: 20px"></div>
    <label>Card number <input id="number" autocomplete="cc-number" value="4242424242424242"></label>`,
};

/** Records a click and a check, and gives the exported flow. */
async function recordCheck(page) {
  await button(page, 'Start recording').click();
  await button(page, 'Add').click();
  await page.locator('#who').click();
  await page.keyboard.type('Ada');
  await button(page, 'Check screen').click();
  await eventually(async () => Object.keys(await storedRecords(page)).length, 1);
  await button(page, 'Stop recording').click();
  return JSON.parse((await exported(page)).text);
}

async function play(page, result) {
  await Promise.all([page.waitForEvent('load'), button(page, 'Play').click()]);
  await outcome(page, result);
}

const tint = (page, color) => page.evaluate((to) => window.tweakStore.apply({ 'Card/Tint': to }), color);

it('a screen check passes, fails with both pictures and the element, and Accept renews it', async () => {
  const page = await openRecord(APP);
  await recordCheck(page);
  await play(page, 'Passed');

  await tint(page, '#cc2222');
  await play(page, 'Step 6 failed');
  await page.getByText(/^0\.7\d% of the screen differs: div#card \(color differs\)\.$/).waitFor();
  await tab(page).getByRole('button', { name: 'div#card' }).click();
  const middleOf = (name) =>
    page.getByRole('img', { name }).evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
      return [...data.subarray(0, 3)];
    });
  await eventually(() => middleOf('Expected screen'), [0x22, 0x55, 0xcc]);
  await eventually(() => middleOf('Actual screen'), [0xcc, 0x22, 0x22]);
  assert.deepEqual(await axeViolations(page), []);
  await button(page, 'Accept').click();
  await page.getByText('The check now expects this screen').waitFor();
  await play(page, 'Passed');

  await tint(page, '#22cc22');
  await tab(page).getByRole('button', { name: 'Check Screen 1' }).click();
  await typeInto(page.getByRole('textbox', { name: 'Tolerance (%)' }), '1');
  await play(page, 'Passed');
});

it('a changed word in a long line is not called a change of color', async () => {
  const page = await openRecord({
    script: `${script} document.querySelector('#note').firstChild.data += sessionStorage.days ?? 5;`,
    body: `${SHOP}<p id="note" style="width: 600px; border: 1px solid">Days until your three scarves and two hats are sent: </p>`,
  });
  await recordCheck(page);
  await page.evaluate(() => (sessionStorage.days = 14));
  await play(page, 'Step 6 failed');
  assert.match(await page.getByText(/of the screen differs/).textContent(), /p#note \(differs\)/);
});

it('a file carries the picture, less its card field, to another browser and to replay()', async () => {
  const page = await openRecord(APP);
  const flow = await recordCheck(page);
  const { data, width } = PNG.sync.read(Buffer.from(flow.steps.at(-1).parameters.picture.png, 'base64'));
  const field = await page.locator('#number').boundingBox();
  const row = (Math.round(field.y + field.height / 2) * width + Math.round(field.x)) * 4;
  assert.deepEqual(new Set(data.subarray(row, row + Math.floor(field.width) * 4)), new Set([0]));

  const other = await openRecord(APP);
  const [, , ...steps] = flow.steps;
  await importFlow(other, { steps });
  await button(other, 'Play').click();
  await outcome(other, 'Passed');

  const check = { title: 'Check', timeout: 1, steps: steps.slice(-1) };
  const replayed = () => other.evaluate(async (given) => (await window.replay(given)).steps[0], check);
  await other.locator('#who').focus();
  assert.deepEqual(await replayed(), { ok: true });
  await tint(other, '#cc2222');
  assert.match((await replayed()).reason, /div#card/);
  await other.setViewportSize({ width: 800, height: 760 });
  assert.equal((await replayed()).reason, 'The picture is of a screen 1100 px wide, and this one is 800 px.');
});
