// The richer kinds under a finger, under a dev server, on the remote page and in React.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PICKED_FILE, FILE_EDIT } from '../../formats/file-record-v1.js';
import { solidPng } from '../../src/page/raster/scenes.js';
import { axeViolations, button, changes, openApp, openPanel, typeInto } from '../../support/app.js';
import { eventually, fingers, newProfile, PHONE, pointIn, visit } from '../../support/browser.js';
import { serveProject } from '../../support/dev-server.js';
import { KINDS_SCRIPT, valueOf } from '../../support/kinds-app.js';

const TALL = { viewport: { width: 1280, height: 1300 } };
const MAIN = `import { tweak, tweakStore } from 'tweaklens'; window.tweakStore = tweakStore; ${KINDS_SCRIPT}`;
const named = (within, role, name) => within.getByRole(role, { name, exact: true });
const row = (page, path) => page.locator(`[data-path="${path}"]`);

it('a finger moves a thumb and the pad, with no axe violation on a phone', async () => {
  const page = await openPanel({
    profile: PHONE,
    script: `window.fog = tweak.range('Fog', [10, 80], { min: 0, max: 100 });
      window.at = tweak.vector('At', [0, 0], { min: -1, max: 1, y: { max: 2 }, invertY: true });
      tweak.image('Photo', ''); window.overlay = mountOverlay();`,
  });
  const { swipe } = await fingers(page);
  const [to, pad] = [named(page, 'slider', 'To'), named(page, 'slider', 'At pad')];
  await swipe(await pointIn(to), await pointIn(to, 2.6));
  await swipe(await pointIn(pad), await pointIn(pad, 0, 0));
  assert.deepEqual(
    [await valueOf(page, 'fog'), await valueOf(page, 'at')],
    [
      [10, 100],
      [-1, 2],
    ],
  );
  assert.deepEqual(await axeViolations(page), []);
});

it('an image is dropped and pasted on its row, and comes back by undo', async () => {
  const page = await openPanel({
    script: `window.photo = tweak.image('Photo', ''); window.overlay = mountOverlay();`,
  });
  const bytes = [...solidPng(4, 4, [255, 0, 0])];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'dropped.png', { type: 'image/png' }));
    return transfer;
  }, bytes);
  const field = named(page, 'textbox', 'Photo');
  await field.dispatchEvent('drop', { dataTransfer });
  await eventually(() => field.inputValue(), 'dropped.png');
  await page.evaluate(
    (content) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(content)], { type: 'image/png' }) }),
      ]),
    bytes,
  );
  await field.press('ControlOrMeta+V');
  await eventually(() => field.inputValue(), 'image.png');
  assert.equal(await page.getByRole('alert').count(), 0);
  await button(page, 'Undo').click();
  await eventually(() => field.inputValue(), 'dropped.png');
});

it('a stored file of version 1 opens, and one of a newer version is left alone', async () => {
  const page = await openApp({
    script: `window.photo = tweak.image('Photo', '/none.png'); window.overlay = mountOverlay();`,
  });
  const store = (record) =>
    page
      .evaluate(
        async ([{ key, text, ...rest }, edit]) => {
          Object.assign(localStorage, edit);
          const opening = indexedDB.open('tweaklens-files');
          opening.onupgradeneeded = () => opening.result.createObjectStore('files');
          await new Promise((resolve) => (opening.onsuccess = resolve));
          const writing = opening.result.transaction('files', 'readwrite');
          writing.objectStore('files').put({ ...rest, bytes: new TextEncoder().encode(text).buffer }, key);
          await new Promise((resolve) => (writing.oncomplete = resolve));
        },
        [record, FILE_EDIT],
      )
      .then(() => page.reload());
  await store(PICKED_FILE);
  await eventually(() => valueOf(page, 'photo'), /^blob:/);
  assert.equal(await page.evaluate(async () => (await fetch(window.photo.value)).text()), PICKED_FILE.text);
  await store({ ...PICKED_FILE, version: 2 });
  await page.evaluate(() => window.overlay.open());
  await page.getByText('This browser does not have the file').waitFor();
  assert.deepEqual(
    [await valueOf(page, 'photo'), Object.keys(await changes(page))],
    ['/none.png', ['Photo']],
  );
});

it('React shows options, vectors and conditions that are written in a render', async () => {
  const page = await openPanel({
    script: `import { StrictMode, useState } from 'react'; import { createRoot } from 'react-dom/client';
      import { useTweak } from 'tweaklens/react';
      const [Star, Heart] = [() => <i>star</i>, () => <i>heart</i>];
      function App() {
        const [isOn, turn] = useState(false);
        const Icon = useTweak(tweak.option('Icon', Star, { options: { Star, Heart, Inline: () => <i>inline</i> } }));
        const at = useTweak(tweak.vector('At', [1, 2, 3], { when: () => isOn }));
        (window.seen ??= new Set()).add(at);
        return <button onClick={() => turn(true)}><Icon /> {at.join()}</button>;
      }
      createRoot(document.body.appendChild(document.createElement('main'))).render(<StrictMode><App /></StrictMode>);
      window.overlay = mountOverlay();`,
  });
  await named(page, 'radio', 'Inline').click();
  assert.equal(await row(page, 'At').count(), 0);
  await button(page, 'inline 1,2,3').click();
  await typeInto(named(page, 'spinbutton', 'Y'), '5');
  await named(page, 'radio', 'Heart').click();
  await button(page, 'heart 1,5,3').waitFor();
  assert.deepEqual([await page.evaluate(() => window.seen.size), page.warnings], [2, []]);
});

it('the remote page edits each kind, and Save to source writes them as they were written', async (t) => {
  const app = await serveProject(t, { 'main.js': MAIN });
  await eventually(() => app.printed.join(), /Remote: /);
  const device = await visit(await newProfile(TALL), app.url.href);
  await device.waitForFunction(() => window.sun);
  const desk = await visit(await newProfile(TALL), /Remote: (\S+)/.exec(app.printed.join(' '))[1]);
  await eventually(() => named(desk, 'status', 'FPS').innerText(), /^\d\d fps$/);

  const noise = Buffer.concat([solidPng(4, 4, [255, 0, 0]), Buffer.alloc(1_200_000, 7)]);
  await row(desk, 'Hero/Photo')
    .locator('[type=file]')
    .setInputFiles({ name: 'red.png', mimeType: 'image/png', buffer: noise });
  await eventually(() => valueOf(device, 'photo'), /^blob:/);
  assert.equal(
    await device.evaluate(async () => (await (await fetch(window.photo.value)).blob()).size),
    noise.length,
  );

  await typeInto(named(desk, 'spinbutton', 'From'), '90');
  await typeInto(named(desk, 'spinbutton', 'Z'), '-4');
  await typeInto(named(desk, 'textbox', 'Clear'), 'red');
  await typeInto(named(desk, 'textbox', 'Sky'), '["#000000", "#ffffff"]');
  await named(desk, 'radio', 'Heart').click();
  await named(desk, 'switch', 'Fog').click();
  await row(desk, 'Scene/Distance').waitFor({ state: 'detached' });
  const values = () => Promise.all(['fog', 'sun', 'sky', 'dusk'].map((name) => valueOf(device, name)));
  const edited = [[90, 90], [1, 2, -4], 0xff0000, ['#000000', '#ffffff']];
  await eventually(values, edited);

  await button(desk, 'Save to source').click();
  await desk.getByText('a picked file is in this browser only').waitFor();
  const written = [
    ['[10, 80]', '[90, 90]'],
    ['[1, 2, 3]', '[1, 2, -4]'],
    ['0x88ccff', '0xff0000'],
    ['["#ff8800", "#6d5efc"]', '["#000000", "#ffffff"]'],
    ["Icon', Star", "Icon', Heart"],
    ["Fog', true", "Fog', false"],
  ];
  assert.equal(
    app.read('main.js'),
    written.reduce((code, [from, to]) => code.replace(from, to), MAIN),
  );
  await eventually(async () => Object.keys(await changes(device).catch(() => ({}))), ['Hero/Photo']);
  assert.deepEqual(await values(), edited);
});
