import assert from 'node:assert/strict';
import { it } from 'node:test';
import { solidPng } from '../../src/page/raster/scenes.js';
import { axeViolations, button, changes, clipboard, openPanel, typeInto } from '../../support/app.js';
import { dragMouse, eventually, painted, pointIn } from '../../support/browser.js';
import { KINDS_SCRIPT, valueOf } from '../../support/kinds-app.js';

const open = (script = KINDS_SCRIPT) =>
  openPanel({
    script: `${script} window.overlay = mountOverlay();`,
    profile: { viewport: { width: 1000, height: 1100 } },
  });
const row = (page, path) => page.locator(`[data-path="${path}"]`);
const named = (within, role, name) => within.getByRole(role, { name, exact: true });

it('vectors, ranges, colors and options take the mouse and the keys, one undo step a gesture', async () => {
  const page = await open();
  await typeInto(named(row(page, 'Scene/Sun'), 'spinbutton', 'Z'), '-4');
  assert.deepEqual(await valueOf(page, 'sun'), [1, 2, -4]);

  const pad = named(page, 'slider', 'Offset pad');
  await dragMouse(page, await pointIn(pad), await pointIn(pad, 1.05, -0.2));
  await page.keyboard.press('Shift+ArrowDown');
  assert.deepEqual(await valueOf(page, 'offset'), { x: 40, y: -30 });
  for (const step of [1, 2]) await button(page, 'Undo').click({ delay: step });
  assert.deepEqual(await changes(page), { 'Scene/Sun/Z': -4 });
  await button(page, 'Reset Sun').click();

  const [from, to] = ['From', 'To'].map((name) => named(page, 'slider', name));
  await dragMouse(page, await pointIn(from), await pointIn(to, 2));
  assert.deepEqual(await valueOf(page, 'fog'), [80, 80]);
  await dragMouse(page, await pointIn(to), await pointIn(to, -20));
  await to.press('ArrowRight');
  assert.deepEqual(await valueOf(page, 'fog'), [0, 81]);
  await typeInto(named(page, 'spinbutton', 'From'), '90');
  assert.deepEqual(await valueOf(page, 'fog'), [90, 90]);

  const color = named(page, 'textbox', 'Clear');
  await typeInto(color, 'tomato');
  await typeInto(color, '#ff000080');
  await page.getByRole('alert').getByText('it has no alpha').waitFor();
  assert.equal(await valueOf(page, 'sky'), 0xff6347);
  await button(page, 'Pick Clear').click();
  await named(page, 'radio', 'OKLCH').click();
  await named(page, 'slider', 'Saturation and brightness').press('Shift+ArrowDown');
  assert.ok((await valueOf(page, 'sky')) < 0xf00000);
  assert.equal(await named(page, 'slider', 'Alpha').count(), 0);
  await page.keyboard.press('Escape');

  await named(page, 'radio', 'Heart').click();
  assert.equal(await page.evaluate(() => window.icon.value()), 'heart');

  await page.getByLabel('Sky stop 2').fill('#00ff00');
  assert.match(await page.locator('main').getAttribute('style'), /rgb\(255, 136, 0\), rgb\(0, 255, 0\)/);
  await button(page, 'Undo').click();
  assert.equal(await page.getByLabel('Sky stop 2').inputValue(), '#6d5efc');

  assert.deepEqual(await axeViolations(page), []);
  await named(page, 'switch', 'Fog').click();
  await row(page, 'Scene/Distance').waitFor({ state: 'detached' });
  assert.deepEqual([await valueOf(page, 'fog'), page.warnings], [[90, 90], []]);
});

it('a picked image outlasts a reload and stays out of a link, and a wrong file is refused', async () => {
  const page = await open();
  const pick = async (name, buffer) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Choose a file for Photo').press('Enter'),
    ]);
    await chooser.setFiles({ name, mimeType: 'image/png', buffer });
  };
  await pick('notes.png', Buffer.from('text'));
  await page
    .getByText('notes.png is not an image that this browser can show. Nothing was changed.')
    .waitFor();
  await pick('huge.png', Buffer.alloc(10 * 1024 * 1024 + 1));
  await page.getByText('huge.png is 10.1 MB, and the limit is 10 MB.').waitFor();
  await pick('red.png', solidPng(4, 4, [255, 0, 0]));
  await eventually(() => valueOf(page, 'photo'), /^blob:/);
  await button(page, 'Copy link').click();
  await page.getByText('The picked file of Hero/Photo is left out').waitFor();
  assert.match(await clipboard(page), /tweaklens=|tl=/);

  await page.reload();
  await eventually(() => valueOf(page, 'photo'), /^blob:/);
  assert.equal(
    await page.evaluate(
      async () => (await createImageBitmap(await (await fetch(window.photo.value)).blob())).width,
    ),
    4,
  );
});

it('a monitor is read only in view, and a function of the app that throws hurts only its row', async () => {
  const page = await open(`import { defineKind } from 'tweaklens';
    const fail = () => { throw new Error('No scene'); };
    window.reads = Array(60).fill(0);
    tweak.monitor('Broken', fail);
    tweak.monitor('Late', async () => ({ x: 1 / 3 }));
    tweak.int('Unsure', 1, { when: fail });
    tweak.int('Later', 1, { when: () => window.isReady });
    defineKind({ name: 'a', accepts: () => true, control: fail })('Own', 1);
    window.even = defineKind({ name: 'even', accepts: (n) => n % 2 === 0 })('Even', 2);
    reads.forEach((_, at) => tweak.monitor('Count ' + at, () => ++reads[at] % 3, { graph: true, interval: 20 }));`);
  await named(page, 'status', 'Broken').getByText('No scene').waitFor();
  await named(page, 'status', 'Late').getByText('{"x":0.333}').waitFor();
  await page.getByText('This control failed: No scene').waitFor();
  await eventually(() => row(page, 'Count 0').locator('.ends').innerText(), /High\s+2\s+Low\s+0/);
  assert.deepEqual([await row(page, 'Unsure').count(), await row(page, 'Later').count()], [1, 0]);
  await page.evaluate(() => (window.isReady = true));
  await row(page, 'Later').waitFor();
  await typeInto(named(page, 'textbox', 'Even'), '3');
  await page.getByText('3 is not a valid even.').waitFor();
  await typeInto(named(page, 'textbox', 'Even'), '4');
  assert.equal(await valueOf(page, 'even'), 4);

  await page.evaluate(() => window.overlay.close());
  await painted(page);
  const reads = await page.evaluate(() => window.reads);
  await page.waitForTimeout(100);
  assert.deepEqual([await page.evaluate(() => window.reads), reads.at(-1)], [reads, 0]);
});
