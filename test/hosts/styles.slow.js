import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BASIC, button, launcher, openApp, openPanel, origin, overlayWindow } from '../support/app.js';
import { dragMouse, eventually, painted, PHONE, pointIn } from '../support/browser.js';
import { assertUsable } from './usable.js';

const TALL = '<div style="height: 3000px"></div>';

for (const [name, app] of Object.entries({
  'a transform on html and body': { head: '<style>html, body { transform: translate(30px, 20px) }</style>' },
  'zoom: 1.25': { head: '<style>html { zoom: 1.25 }</style>' },
  'zoom on the body': { head: '<style>body { zoom: 0.8 }</style>' },
  'dir="rtl"': { html: 'dir="rtl"' },
})) {
  it(`under ${name}, scrolled, it is in view and dragging right moves right`, async () => {
    const page = await openApp({ ...app, body: TALL });
    await page.evaluate(() => scrollTo(0, 900));
    await painted(page);
    await assertUsable(page);
    const before = await overlayWindow(page).boundingBox();
    assert.deepEqual([Math.round(before.y), Math.round(before.width)], [16, 340]);
    const grip = await pointIn(button(page, 'Move window'));
    await dragMouse(page, grip, { x: grip.x - 300, y: grip.y + 50 });
    await dragMouse(page, { x: grip.x - 300, y: grip.y + 50 }, { x: grip.x - 200, y: grip.y + 50 });
    const after = await overlayWindow(page).boundingBox();
    assert.deepEqual([Math.round(after.x - before.x), Math.round(after.y - before.y)], [-200, 50]);

    await button(page, 'Pick Tint').click();
    const row = await page.locator('[data-path="Card/Tint"]').boundingBox();
    const picker = page.locator('tl-color-picker');
    await picker.waitFor();
    await eventually(async () => Math.abs((await picker.boundingBox()).y - row.y) < 8);
  });
}

it('a root font size or an !important reset changes no pixel of it', async () => {
  const shoot = async (css) => {
    const page = await openPanel({ head: `<style>${css}</style>` });
    const { x, y, width, height } = await overlayWindow(page).boundingBox();
    // Without the rounded corners, where the page shows.
    return page.screenshot({ clip: { x: x + 6, y: y + 6, width: width - 12, height: height - 12 } });
  };
  const plain = await shoot('');
  for (const css of [
    'html { font-size: 62.5% }',
    'html { font-size: 200px }',
    `* { font: italic 30px/3 serif !important; color: red !important; letter-spacing: 4px !important;
         margin: 9px !important; text-transform: uppercase !important; visibility: hidden !important;
         pointer-events: none !important; direction: rtl !important; color-scheme: dark !important }
     body > *, :not(:defined), [popover] { display: none !important; opacity: 0.2 !important }`,
  ]) {
    assert.ok(plain.equals(await shoot(css)), css);
  }
});

it('under a strict CSP and Trusted Types there is no violation and no outside request', async () => {
  const page = await openApp({
    headers: {
      'content-security-policy':
        "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
    },
    script: `window.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
      ${BASIC} tweak.spring('Enter'); tweak.animation('Fade');`,
  });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await assertUsable(page);
  await button(page, 'Play Enter').click();
  await button(page, 'Pick Tint').click();
  await page.getByRole('slider', { name: 'Hue' }).click();
  await page.getByRole('tab', { name: 'Info' }).click();
  await button(page, 'Copy report').click();
  assert.deepEqual([await page.evaluate(() => window.violations), page.warnings], [[], []]);
  assert.ok(requests.length && requests.every((url) => url.startsWith(origin)));
});

async function assertInView(locator, insets = {}) {
  const { top = 0, right = 0, bottom = 0, left = 0 } = insets;
  const { width, height } = locator.page().viewportSize();
  await eventually(async () => {
    const box = await locator.boundingBox();
    return (
      box.x >= left &&
      box.y >= top &&
      box.x + box.width <= width - right &&
      box.y + box.height <= height - bottom
    );
  });
}

it('a saved position of (5000, -200) stays in view and clear of the notch, however the phone is turned', async () => {
  const page = await openApp({
    profile: { ...PHONE, viewport: { width: 844, height: 390 } },
    before: () => {
      for (const name of ['window', 'launcher'])
        localStorage.setItem(`tweaklens:v1::overlay:${name}`, '{"x":5000,"y":-200,"width":"wide"}');
    },
  });
  const session = await page.context().newCDPSession(page);
  for (const [viewport, insets] of [
    [
      { width: 844, height: 390 },
      { top: 0, left: 47, right: 47, bottom: 21 },
    ],
    [
      { width: 390, height: 844 },
      { top: 47, left: 0, right: 0, bottom: 34 },
    ],
  ]) {
    await page.setViewportSize(viewport);
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets });
    await assertInView(launcher(page), insets);
    await launcher(page).tap();
    await assertInView(overlayWindow(page), insets);
    await button(page, 'Close').tap();
  }
});

it('closed and without a launcher it has no tab stop, and nothing of it is ever printed', async () => {
  const page = await openApp({
    body: '<input id="one">',
    script: `window.options = { launcher: false }; ${BASIC}`,
  });
  await page.evaluate(async () => (await window.overlay.open(), window.overlay.close()));
  const stops = [];
  for (let press = 0; press < 3; press++) {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(() => document.activeElement.localName));
  }
  assert.deepEqual(
    [...new Set(stops)].filter((name) => name !== 'body'),
    ['input'],
  );
  assert.equal(await page.locator('tl-overlay').count(), 0);

  await page.evaluate(() => window.overlay.open());
  await page.emulateMedia({ media: 'print' });
  assert.equal(await overlayWindow(page).isVisible(), false);
});
