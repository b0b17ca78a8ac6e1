// What the overlay loads only once it is needed, over a slow network and a broken one.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  BASIC,
  button,
  changes,
  launcher,
  openApp,
  openPanel,
  overlayWindow,
  typeInto,
} from '../../support/app.js';
import { dragMouse, eventually, fingers, painted, PHONE, pointIn } from '../../support/browser.js';

/** Holds back the library's further chunks. Returns the function that lets them through. */
async function holdChunks(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/lib/*', (route) => released.then(() => route.continue()));
  return release;
}

const field = (page, role, name) => page.getByRole(role, { name, exact: true });

it('a first drag, arrow key or click on the launcher counts, however late its code comes', async () => {
  const page = await openApp();
  const spot = async () => Object.values(await pointIn(launcher(page))).map(Math.round);
  let release = await holdChunks(page);
  await dragMouse(page, await pointIn(launcher(page)), { x: 400, y: 200 });
  release();
  await eventually(spot, [34, 200]);
  assert.equal(await page.evaluate(() => window.overlay.isOpen), false);

  await page.reload();
  release = await holdChunks(page);
  await launcher(page).press('ArrowRight');
  await launcher(page).click();
  release();
  await overlayWindow(page).waitFor();
  await page.keyboard.press('Escape');
  await eventually(spot, [page.viewportSize().width - 34, 200]);
});

it('a first gesture counts, however late its code comes', async () => {
  const page = await openApp({ profile: PHONE });
  const release = await holdChunks(page);
  const finger = await fingers(page);
  const two = [100, 200].map((x) => ({ x, y: 100 }));
  await finger.tap(two);
  await finger.tap(two);
  assert.equal(await page.evaluate(() => window.overlay.isOpen), false);
  release();
  await overlayWindow(page).waitFor();
});

it('the launcher of a page that becomes zoomed shows again at its usual size, with no window', async () => {
  const page = await openApp();
  const release = await holdChunks(page);
  await page.evaluate(() => void (document.documentElement.style.zoom = '1.5'));
  await launcher(page).waitFor({ state: 'hidden' });
  release();
  assert.equal(Math.round((await launcher(page).boundingBox()).width), 44);
  assert.equal(await overlayWindow(page).count(), 0);
});

it('plain values apply at once, and others once their readers have loaded', async () => {
  const page = await openPanel();
  const release = await holdChunks(page);
  await typeInto(field(page, 'spinbutton', 'Radius'), '20');
  await typeInto(field(page, 'textbox', 'Tint'), 'teal');
  assert.deepEqual(await changes(page), { 'Card/Radius': 20, 'Card/Tint': 'teal' });

  await typeInto(field(page, 'spinbutton', 'Radius'), '60/2');
  await typeInto(field(page, 'textbox', 'Tint'), '0xff8800');
  assert.equal(await page.getByRole('alert').count(), 0);
  await page.evaluate(() => window.overlay.close());
  release();
  await eventually(() => changes(page), { 'Card/Radius': 30, 'Card/Tint': '#ff8800' });
});

it('the window opens with the row of every kind in place', async () => {
  const page = await openApp({
    script: `tweak.option('Mode', 'a', { options: ['a', 'b'] }); tweak.spring('Enter'); window.overlay = mountOverlay();`,
  });
  await page.evaluate(() => window.overlay.open());
  assert.deepEqual(
    [await page.getByRole('radio').count(), (await page.locator('tl-curve svg').count()) > 0],
    [2, true],
  );
});

it('a later row of a new kind shows whole or not at all', async () => {
  const page = await openPanel();
  const release = await holdChunks(page);
  await page.evaluate(() => void window.tweak.date('Card/Day', '2026-01-31'));
  await painted(page);
  assert.equal(await page.locator('[data-path="Card/Day"]').count(), 0);
  release();
  await page.locator('[data-path="Card/Day"] input').waitFor();
});

it('what cannot load says so, and the rest works', async () => {
  const page = await openPanel();
  await page.route('**/lib/*', (route) => route.abort());
  await page.evaluate(() => void window.tweak.date('Card/Day', '2026-01-31'));
  await page.getByRole('alert').getByText('This could not load').waitFor();
  await typeInto(field(page, 'spinbutton', 'Radius'), '60/2');
  await page.getByRole('alert').getByText('Type a plain value, or reload.').waitFor();
  await typeInto(field(page, 'spinbutton', 'Radius'), '30');
  assert.deepEqual(await changes(page), { 'Card/Radius': 30 });
});

const VARIABLES = '<style>@layer base { :root { --gap: 8px } }</style>';

for (const [how, ask] of Object.entries({
  'their group is unfolded': (page) => button(page, 'CSS variables').click(),
  'a search begins': (page) => page.getByRole('searchbox').fill('gap'),
})) {
  it(`CSS variables have only a heading until ${how}`, async () => {
    const page = await openApp({ head: VARIABLES });
    await page.evaluate(() => window.overlay.open());
    assert.equal(await button(page, 'CSS variables').getAttribute('aria-expanded'), 'false');
    const applied = () =>
      page.evaluate(() => globalThis[Symbol.for('tweaklens.store.v1')].cells.has('CSS variables/--gap'));
    assert.equal(await applied(), false);
    await ask(page);
    assert.equal(await field(page, 'spinbutton', '--gap').inputValue(), '8.0');
  });
}

it('a link to a CSS variable is checked against its row, and Tailwind’s own variables get no heading', async () => {
  const page = await openApp({
    head: VARIABLES,
    script: `history.replaceState(null, '', '?tl.CSS variables/--gap=wide'); ${BASIC}`,
  });
  await page.getByText('"wide" is not a number').waitFor();

  const other = await openPanel({
    head: '<style>:root { color: var(--ink); .card { --tw-ink: red } }</style>',
  });
  await button(other, 'Card').waitFor();
  assert.equal(await button(other, 'CSS variables').count(), 0);
});
