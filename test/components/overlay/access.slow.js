import assert from 'node:assert/strict';
import { it } from 'node:test';
import { solidPng } from '../../src/page/raster/scenes.js';
import { axeViolations, BASIC, button, openPanel, overlayWindow } from '../../support/app.js';
import { eventually, painted, PHONE } from '../../support/browser.js';

const APP = {
  body: '<h1 style="margin: 0">Shop</h1><x-card></x-card>',
  script: `import { flag } from 'tweaklens/flags'; import { watch } from 'tweaklens/debug';
    import * as roles from './test/support/roles.js'; Object.assign(window, roles);
    customElements.define('x-card', class extends HTMLElement {});
    ${BASIC} radius.set(20);
    tweak.option('Card/Size', 'S', { options: ['S', 'M'] }); tweak.date('Card/Day', '2026-01-31');
    tweak.action('Card/Go', () => {}, { hint: 'Goes' }); tweak.animation('Fade'); flag.bool('Promo', true);
    watch('cart', () => ({ items: 2 })); console.warn('Low', { left: 2 }); console.error('Out');`,
};
const NARROW = { ...PHONE, viewport: { width: 360, height: 740 } };

/** Goes through every view of every tab, by `use(locator)` alone, and calls `check` with the name of each. */
async function tour(page, use, check) {
  const visit = async (name, ...steps) => {
    for (const step of steps) await (step.click ? use(step) : step());
    await painted(page);
    await check(name);
  };
  const [tab, radio] = ['tab', 'radio'].map((role) => (name) => page.getByRole(role, { name, exact: true }));
  const shows = (locator) => () => locator.first().waitFor();
  const design = { name: 'shop.png', mimeType: 'image/png', buffer: solidPng(60, 60, [255, 0, 0]) };
  await visit('Tweaks');
  await visit(
    'Sets',
    button(page, 'Sets'),
    button(page, 'Slow motion'),
    shows(radio('Pause')),
    shows(button(page, 'Flip')),
  );
  await visit(
    'Elements',
    tab('Inspect'),
    page.getByRole('treeitem', { name: 'h1' }),
    shows(page.getByText('font-size')),
  );
  for (const view of ['Components', 'Objects', 'Colors']) await visit(view, radio(view));
  await visit('Measure', tab('Measure'), radio('Pixels'));
  await visit('No design', tab('Compare'), shows(button(page, 'Add design')));
  await visit(
    'Compare',
    () => page.locator('[type=file]').setInputFiles(design),
    button(page, 'Find differences'),
    shows(page.getByText('% differs')),
  );
  await visit(
    'Log',
    tab('Console'),
    page.getByRole('button', { name: '{left: 2}' }),
    shows(page.getByRole('treeitem')),
  );
  await visit('Watch', radio('Watch'), shows(page.getByRole('treeitem', { name: 'items' })));
  await visit('No flow', tab('Record'), shows(button(page, 'Start recording')));
  await visit(
    'A flow',
    () => page.locator('[type=file]').setInputFiles('test/formats/flow-v1.json'),
    page.getByRole('button', { name: 'Click Add to cart' }),
    shows(button(page, 'Remove step')),
  );
  await visit('Info', tab('Info'), shows(button(page, 'Copy report')));
}

/** The controls that a round of Tab presses does not stop at, and the stops that show no focus. */
async function missedByKeyboard(page) {
  await page.evaluate(() => {
    window.focused = () => window.all(':focus').at(-1);
    window.stops = new Set();
    window.unmarked = [];
  });
  await button(page, 'Close').focus();
  const note = () => {
    const element = window.focused();
    if (!element || window.stops.has(element)) return false;
    window.stops.add(element);
    const marked = [element, element.closest('.menu'), element.querySelector('[aria-selected=true]')];
    if (!marked.some((one) => one && getComputedStyle(one).outlineStyle !== 'none'))
      window.unmarked.push(element.outerHTML.slice(0, 80));
    return true;
  };
  // The parts of a date are stops within one element.
  for (let idle = 0; idle < 5;) {
    await page.keyboard.press('Tab');
    idle = (await page.evaluate(note)) ? 0 : idle + 1;
    if (await page.evaluate(() => window.focused()?.ariaLabel === 'Close')) break;
  }
  return page.evaluate(() => {
    // The arrow keys reach the other radios, tabs and tree items.
    const controls = window.all(
      ':is(button, select, summary, input):enabled:not([tabindex="-1"], [type=radio]:not(:checked))',
    );
    const missed = controls.filter((control) => control.checkVisibility() && !window.stops.has(control));
    return [...missed.map(({ outerHTML }) => outerHTML.slice(0, 80)), ...window.unmarked];
  });
}

it('no view has an axe violation, light or dark, and Tab reaches each of its controls with the focus marked', async () => {
  const page = await openPanel({ ...APP, profile: { viewport: { width: 1100, height: 900 } } });
  await tour(
    page,
    (control) => control.click(),
    async (name) => {
      for (const colorScheme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme });
        assert.deepEqual(await axeViolations(page), [], `${name}, ${colorScheme}`);
      }
      assert.deepEqual(await missedByKeyboard(page), [], name);
    },
  );
});

it('at 360 px a finger reaches every view, nothing sticks out, and the on-screen keyboard hides no field', async () => {
  const page = await openPanel({
    ...APP,
    profile: { ...NARROW, reducedMotion: 'reduce', forcedColors: 'active' },
  });
  // As on iOS, where the keyboard shrinks only the visual viewport.
  const showKeyboard = (height) =>
    page.evaluate((covered) => {
      Object.defineProperty(visualViewport, 'height', { value: innerHeight - covered, configurable: true });
      visualViewport.dispatchEvent(new Event('resize'));
    }, height);
  const focusedIsInView = () => {
    const field = window.all(':focus').at(-1);
    const { x, y, width, height, bottom } = field.getBoundingClientRect();
    return (
      bottom <= visualViewport.height &&
      field.getRootNode().elementFromPoint(x + width / 2, y + height / 2) === field
    );
  };
  await tour(
    page,
    (control) => control.tap(),
    async (name) => {
      const faults = await page.evaluate(() =>
        [
          ...window
            .all('button, input, select')
            .filter((control) => control.checkVisibility() && control.getBoundingClientRect().right > 360.5),
          ...window
            .all('*')
            .filter(
              (element) =>
                getComputedStyle(element).transitionProperty.match(/left|translate/) ||
                element.getAnimations().length,
            ),
        ].map(({ outerHTML }) => outerHTML.slice(0, 80)),
      );
      assert.deepEqual([faults, await axeViolations(page)], [[], []], name);

      const field = overlayWindow(page).locator('input:is([type=text], [type=search], :not([type]))').last();
      if (!(await field.count())) return;
      await field.tap();
      await showKeyboard(340);
      await eventually(async () => (await page.evaluate(focusedIsInView)) || name);
      await showKeyboard(0);
    },
  );
});

it('at 320 px and in a wide font, nothing sticks out of any view', async () => {
  const page = await openPanel({ ...APP, profile: { ...PHONE, viewport: { width: 320, height: 740 } } });
  const stickingOut = () => {
    // It stands for a wide font, whichever fonts the machine has.
    for (const element of window.all('*')) element.style?.setProperty('letter-spacing', '1px');
    return window
      .all('button:not([role=tab]), input, select, label')
      .filter((control) => control.checkVisibility())
      .filter((control) => control.getBoundingClientRect().right > 320.5)
      .map(({ outerHTML, textContent }) => textContent.trim() || outerHTML.slice(0, 80));
  };
  const faults = [];
  await tour(
    page,
    (control) => control.tap(),
    async (name) => faults.push(...(await page.evaluate(stickingOut)).map((what) => `${name}: ${what}`)),
  );
  assert.deepEqual(faults, []);
});
