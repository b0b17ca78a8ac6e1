import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { BASIC, button, launcher, openApp, overlayWindow, publish, publishScript } from '../support/app.js';
import { eventually, newProfile, painted, visit } from '../support/browser.js';
import { assertUsable } from './usable.js';

const focusedId = (page) => page.evaluate(() => document.activeElement.id);
const overlays = (page) => page.locator('tl-overlay').count();

/** The library's layer stays up through a session with the overlay, and has the focus again afterward. */
async function assertUndisturbed(page, layer) {
  await page.locator(layer).waitFor();
  await eventually(() => page.locator(layer).evaluate((element) => element.contains(document.activeElement)));
  const focused = await page.evaluateHandle(() => document.activeElement);
  await assertUsable(page);
  await page.keyboard.press('Escape');
  await overlayWindow(page).waitFor({ state: 'detached' });
  assert.equal(await page.locator(layer).isVisible(), true);
  assert.equal(await focused.evaluate((element) => element === document.activeElement), true);
}

describe('no dismissal and no stolen focus under', () => {
  const radix = (name, content) =>
    openApp({
      body: '<div id="app"></div>',
      script: `${BASIC}
        for (let n = 0; n < 60; n++) tweak.int('Many/N' + n, 0);
        import * as Radix from '@radix-ui/react-${name}';
        import { createRoot } from 'react-dom/client';
        createRoot(app).render(
          <Radix.Root><Radix.Trigger>Show</Radix.Trigger><Radix.Portal>${content}</Radix.Portal></Radix.Root>);`,
    });

  it('a Radix Dialog, whose scroll lock leaves our list alone', async () => {
    const page = await radix(
      'dialog',
      `<Radix.Overlay style={{ position: 'fixed', inset: 0 }} />
       <Radix.Content id="layer" style={{ position: 'fixed' }}><Radix.Title>Hi</Radix.Title><input /></Radix.Content>`,
    );
    await button(page, 'Show').click();
    await assertUndisturbed(page, '#layer');
    await launcher(page).click();
    await page.getByRole('switch').hover();
    await page.mouse.wheel(0, 200);
    await eventually(() => page.locator('tl-virtual-list').evaluate((list) => list.scrollTop), 200);
    await page.mouse.click(300, 500);
    await page.locator('#layer').waitFor({ state: 'detached' });
  });

  it('a Radix DropdownMenu', async () => {
    const page = await radix(
      'dropdown-menu',
      '<Radix.Content id="layer"><Radix.Item>Wish</Radix.Item></Radix.Content>',
    );
    await button(page, 'Show').click();
    await assertUndisturbed(page, '#layer');
  });

  it('a Bootstrap modal', async () => {
    const css = publish('/bootstrap.css', readFileSync('node_modules/bootstrap/dist/css/bootstrap.css'));
    const page = await openApp({
      head: `<link rel="stylesheet" href="${css}">`,
      body: '<div class="modal" id="layer" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><input></div></div></div>',
      script: `${BASIC} import { Modal } from 'bootstrap'; new Modal('#layer').show();`,
    });
    await assertUndisturbed(page, '#layer');
  });

  it('focus-trap, which cancels clicks and Tab in the capture phase and makes the rest inert', async () => {
    const page = await openApp({
      body: '<div id="layer"><input></div>',
      script: `${BASIC} import { createFocusTrap } from 'focus-trap';
        createFocusTrap('#layer', { isolateSubtrees: true }).activate();`,
    });
    await assertUndisturbed(page, '#layer');
  });

  it('a page that cancels and stops everything on the document', async () => {
    const hostile = `for (const type of ['pointerdown', 'mousedown', 'click', 'keydown', 'beforeinput', 'focusin'])
      document.addEventListener(type, (event) => (event.preventDefault(), event.stopImmediatePropagation()), true);`;
    await assertUsable(await openApp({ script: hostile + BASIC }));
  });
});

describe('one overlay, with its state, when', () => {
  it('Turbo replaces the body, and restores it from its cache', async () => {
    const source = await publishScript(`import '@hotwired/turbo'; ${BASIC}`);
    const turboPage = (name, next) =>
      publish(
        `/${name}`,
        `<!doctype html><head><script type="module" src="${source}"></script></head><body><a href="/${next}">${next}</a>`,
      );
    turboPage('second', 'first');
    const page = await visit(await newProfile(), turboPage('first', 'second'));
    await launcher(page).click();
    await page.getByRole('searchbox').fill('card');
    await page.getByRole('link', { name: 'second' }).click();
    await page.getByRole('link', { name: 'first' }).waitFor();
    await page.goBack();
    await page.getByRole('link', { name: 'second' }).waitFor();
    assert.deepEqual([await overlays(page), await page.getByRole('searchbox').inputValue()], [1, 'card']);
    await assertUsable(page);
    assert.deepEqual(page.warnings, []);
  });

  it('the app rewrites its body on each keystroke', async () => {
    const page = await openApp({
      script: `${BASIC} title.subscribe((text) => (document.body.textContent = text));`,
    });
    await assertUsable(page);
    assert.equal(await overlays(page), 1);
  });

  for (const [version, alias] of [
    [19, {}],
    [18, { react: 'react-18', 'react-dom': 'react-dom-18' }],
  ]) {
    it(`React ${version} hydrates the document, under StrictMode`, async () => {
      const script = `${BASIC}
        import { StrictMode, useEffect, version } from 'react';
        import { hydrateRoot } from 'react-dom/client';
        function App() {
          useEffect(() => {
            const mounted = (window.overlay = mountOverlay());
            window.hydratedBy = version;
            return () => mounted.destroy();
          }, []);
          return <html lang="en"><head><title>App</title></head><body><main id="kept">Hi</main></body></html>;
        }
        window.served = document.getElementById('kept');
        hydrateRoot(document, <StrictMode><App /></StrictMode>);`;
      const source = await publishScript(script, { alias });
      const html =
        '<!doctype html><html lang="en"><head><title>App</title></head><body><main id="kept">Hi</main></body></html>';
      const page = await visit(await newProfile(), publish(`/react-${version}`, html));
      await page.evaluate((url) => import(url), source);
      await eventually(() => page.evaluate(() => window.hydratedBy ?? ''), new RegExp(`^${version}\\.`));
      await painted(page);
      await assertUsable(page);
      const markup = await page.evaluate(
        () => window.served.isConnected && document.documentElement.outerHTML,
      );
      assert.equal(`<!doctype html>${markup}`, html.replace('</body>', '<tl-overlay></tl-overlay></body>'));
      assert.deepEqual(page.warnings, []);
    });
  }
});

it("the page's field hears no blur for a visit to the overlay, but does when the focus moves on", async () => {
  const log = `window.log = []; for (const type of ['focusin', 'focusout'])
    document.addEventListener(type, ({ target }) => log.push(type + ' ' + target.id));`;
  const page = await openApp({ body: '<input id="one"><input id="two">', script: BASIC + log });
  await page.locator('#one').click();
  await launcher(page).click();
  await button(page, 'Close').click();
  assert.equal(await focusedId(page), 'one');
  await launcher(page).click();
  await page.getByRole('searchbox').click();
  await page.locator('#two').click();
  await page.keyboard.press('Alt+Shift+K');
  assert.equal(await focusedId(page), 'two');
  assert.deepEqual(await page.evaluate(() => window.log), ['focusin one', 'focusout one', 'focusin two']);
});
