import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BASIC, button, launcher, openApp, openPanel, overlayWindow } from '../support/app.js';
import { eventually, painted } from '../support/browser.js';
import { assertUsable, clickAt } from './usable.js';

const DIALOG =
  '<dialog id="modal" closedby="any"><form method="dialog"><input id="name"><button>OK</button></form></dialog>';
const FILL = 'position: fixed; inset: 0; width: 100%; height: 100%; margin: 0; background: silver';
const isOpen = (page, id = 'modal') =>
  page.evaluate((name) => window[name].matches(':modal, :popover-open'), id);

describe('a modal dialog', () => {
  it('shown before the overlay is mounted stays open, and Escape closes only the overlay', async () => {
    const page = await openApp({ body: DIALOG, script: `modal.showModal(); ${BASIC}` });
    await assertUsable(page);
    await page.keyboard.press('Escape');
    await overlayWindow(page).waitFor({ state: 'detached' });
    assert.equal(await isOpen(page), true);
    assert.equal(await page.evaluate(() => document.activeElement.id), 'name');
    await page.keyboard.press('Escape');
    assert.equal(await isOpen(page), false);
    await painted(page);
    await assertUsable(page);
  });

  it('shown after the overlay opens, and then removed', async () => {
    const page = await openPanel({ body: DIALOG });
    await page.evaluate(() => window.modal.showModal());
    await assertUsable(page);
    await button(page, 'Reset all').click();
    await button(page, 'Pick Tint').click();
    await page.getByRole('slider', { name: 'Hue' }).click();
    assert.equal(await isOpen(page), true);
    await page.evaluate(() => window.modal.remove());
    await assertUsable(page);
  });

  it('keeps the place in the list and a half-typed search', async () => {
    const script = `for (let n = 0; n < 200; n++) tweak.int('Many/N' + n, 0); ${BASIC}`;
    const page = await openPanel({ body: DIALOG, script });
    await page.getByRole('searchbox').fill('many');
    await page.locator('tl-virtual-list').evaluate((list) => (list.scrollTop = 3400));
    await painted(page);
    const before = await page.locator('[data-path="Many/N105"]').boundingBox();
    await page.evaluate(() => window.modal.showModal());
    await eventually(() => page.locator('[data-path="Many/N105"]').boundingBox(), before);
    assert.equal(await page.getByRole('searchbox').inputValue(), 'many');
  });

  it('over another, in either order of the markup, and back', async () => {
    const page = await openPanel({ body: `<dialog id="upper"><input></dialog>${DIALOG}` });
    await page.evaluate(() => (window.modal.showModal(), window.upper.showModal()));
    await assertUsable(page);
    await page.evaluate(() => window.upper.close());
    await painted(page);
    await assertUsable(page);
    assert.equal(await isOpen(page), true);
  });

  for (const when of ['before', 'after']) {
    it(`in a shadow root, around a slot, shown ${when} the overlay is mounted`, async () => {
      const show = 'window.modal = box.shadowRoot.firstChild; modal.showModal();';
      const page = await openApp({
        body: '<div id="box"><template shadowrootmode="open"><dialog><slot></slot></dialog></template><input></div>',
        script: when === 'before' ? show + BASIC : BASIC + show,
      });
      await launcher(page).click();
      await page.getByRole('searchbox').click();
      await assertUsable(page);
      assert.equal(await isOpen(page), true);
      await page.evaluate(() => window.modal.close());
      await painted(page);
      await assertUsable(page);
    });
  }

  it('keeps its size, its backdrop and its :last-child rules', async () => {
    const head =
      '<style>p:not(:last-child) { padding-bottom: 40px } ::backdrop { background: #f008 }</style>';
    const page = await openApp({ head, body: '<dialog id="modal"><p>One</p><p>Two</p></dialog>' });
    const height = await page.evaluate(() => (window.modal.showModal(), window.modal.offsetHeight));
    await launcher(page).click();
    assert.equal(await page.evaluate(() => window.modal.offsetHeight), height);
    assert.equal(
      await page.locator('.layer').evaluate((layer) => getComputedStyle(layer, '::backdrop').display),
      'none',
    );
  });

  it('that closes on a click on itself is not closed by a selection dragged out of a field', async () => {
    const page = await openPanel({
      body: DIALOG,
      script: `modal.onclick = () => modal.close(); modal.showModal(); ${BASIC}`,
    });
    await page.getByRole('textbox', { name: 'Tint' }).hover();
    await page.mouse.down();
    await page.mouse.move(550, 380);
    await page.mouse.up();
    assert.equal(await isOpen(page), true);
  });
});

describe('the overlay is painted over', () => {
  for (const kind of ['manual', 'auto']) {
    it(`a full-page ${kind} popover, which stays open`, async () => {
      const page = await openPanel({ body: `<div id="cover" popover="${kind}" style="${FILL}"></div>` });
      await page.evaluate(() => window.cover.showPopover());
      await painted(page);
      await assertUsable(page);
      assert.equal(await isOpen(page, 'cover'), true);
      await page.evaluate(() => window.cover.hidePopover());
      await painted(page);
      await assertUsable(page);
    });
  }

  it('a popover in a shadow root, once the pointer meets it', async () => {
    const body = `<div id="box"><template shadowrootmode="open"><div popover="manual" style="${FILL}"></div></template></div>`;
    const page = await openPanel({ body });
    await page.evaluate(() => window.box.shadowRoot.firstChild.showPopover());
    await page.mouse.move(200, 200);
    await assertUsable(page);
  });

  it("the page's popover with an open color picker still on top", async () => {
    const page = await openPanel({ body: `<div id="cover" popover="manual" style="${FILL}"></div>` });
    await button(page, 'Pick Tint').click();
    await page.getByRole('slider', { name: 'Hue' }).waitFor();
    await page.evaluate(() => window.cover.showPopover());
    await painted(page);
    await clickAt(page.getByRole('slider', { name: 'Saturation and brightness' }));
    assert.notEqual(await page.evaluate(() => window.tint.value), '#ff0000');
  });

  it('a cover at the highest z-index', async () => {
    const cover = `document.body.insertAdjacentHTML('beforeend', '<div style="${FILL}; z-index: 2147483647"></div>')`;
    await assertUsable(await openApp({ script: BASIC + cover }));
  });

  it('a fullscreen container, and is back afterward', async () => {
    const page = await openApp({
      body: '<div id="stage"><button onclick="stage.requestFullscreen()">Full</button></div>',
    });
    await button(page, 'Full').click();
    await page.waitForFunction(() => document.fullscreenElement?.querySelector('tl-overlay'));
    await assertUsable(page);
    await page.evaluate(() => document.exitFullscreen());
    await page.waitForFunction(() => document.querySelector('body > tl-overlay'));
    await assertUsable(page);
  });
});
