import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button, clipboard, typeInto } from '../../../support/app.js';
import { dragMouse, eventually, fingers, PHONE, pointIn } from '../../../support/browser.js';
import { computed, diffLines, inspect, pick, setStyle, styleRow } from './inspector.js';

const CARDS = {
  head: `<style>
    :root { --space-6: 1.5rem; --radius-lg: 20px; --brand: #6d5efc }
    body { margin: 60px 40px; color: #222; font: 16px/1.5 serif }
    main { display: flex; gap: 10px; width: 310px }
    .card { flex: 1; height: 120px; padding: 12px; border-radius: 4px; background: var(--brand); font-size: 1.25rem;
      box-shadow: 0 2px 4px #0004; transition: opacity 0.2s ease-out; cursor: help }
    .card:hover { opacity: 0.8 }
  </style>`,
  body: '<main><div class="card" id="first">One</div><div class="card" id="second">Two</div></main>',
  script:
    "for (const type of ['pointerdown', 'click', 'keydown']) document.addEventListener(type, () => (window.heard = type))",
};
const handle = (page, name) => page.getByRole('slider', { name: `${name} handle` });
const by = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

async function openCard() {
  const page = await inspect({ ...CARDS, profile: { viewport: { width: 900, height: 900 } } });
  await pick(page, page.locator('#first'));
  return { page, other: page.locator('#second') };
}

it('rows say where they come from, have the control that suits them, and edit the rule', async () => {
  const { page, other } = await openCard();
  const from = (name) => styleRow(page, name).getAttribute('aria-description');
  assert.equal(await from('font-size'), '.card 1.25rem 2 elements');
  assert.match(await from('color'), /^Inherited from body/);
  assert.match(await from('margin-top'), /^Not set; adds to .card/);
  assert.equal(await styleRow(page, 'flex-direction').count(), 0);

  await setStyle(page, 'font-size', '1.5rem');
  assert.deepEqual(await diffLines(page), ['- font-size: 1.25rem;', '+ font-size: 24px;']);
  await setStyle(page, 'height', 'auto');
  await page.getByRole('combobox', { name: 'Keywords of cursor' }).selectOption('grab');
  await button(page, 'Parts of box-shadow').click();
  await styleRow(page, 'Shadow blur').press('Shift+ArrowUp');
  await page.getByRole('combobox', { name: 'Keyword', exact: true }).selectOption('linear');
  const names = ['font-size', 'cursor', 'box-shadow', 'transition-timing-function'];
  assert.deepEqual(await Promise.all(names.map((name) => computed(other, name))), [
    '24px',
    'grab',
    'rgba(0, 0, 0, 0.267) 0px 2px 14px 0px',
    'linear',
  ]);
  assert.equal(await styleRow(page, 'height').inputValue(), 'auto');

  await button(page, ':hover').click();
  await setStyle(page, 'opacity', '50%');
  await button(page, 'Copy edits as text').click();
  await eventually(() => clipboard(page), /- In .card:hover, opacity: 0.8 → 0.5\n {2}Element: #first/);
  await button(page, '6 changed').click();
  assert.deepEqual(await axeViolations(page), []);

  await button(page, 'Parent').click();
  await styleRow(page, 'flex-direction').waitFor();
  await eventually(() => computed(page.locator('#first'), 'opacity'), '1');
});

it('an edit of var() goes to the declaration or to the variable, as the person chooses', async () => {
  const { page, other } = await openCard();
  const state = async () => [await computed(other, 'background-color'), await computed(other, '--brand')];
  await setStyle(page, 'background-color', '#ff0000');
  assert.deepEqual(await state(), ['rgb(255, 0, 0)', '#6d5efc']);
  await page.getByRole('radio', { name: '--brand' }).click();
  assert.deepEqual(await state(), ['rgb(255, 0, 0)', '#ff0000']);
  await setStyle(page, 'background-color', '#00ff00');
  assert.deepEqual(await diffLines(page), ['- --brand: #6d5efc;', '+ --brand: #00ff00;']);
  await page.getByRole('radio', { name: 'This declaration' }).click();
  assert.deepEqual(await state(), ['rgb(0, 255, 0)', '#6d5efc']);
  await button(page, '1 changed').waitFor();
});

it('handles snap to variables, spread by a key, cancel by Escape, and are one step to undo', async () => {
  const { page, other } = await openCard();
  const press = async (name, dx, dy) => {
    const from = await pointIn(handle(page, name));
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + dx, from.y + dy, { steps: 4 });
    return by(from, dx, dy);
  };
  const at = await press('Left padding', 11, 0);
  await page.locator('tl-handles').getByText('--space-6').waitFor();
  assert.equal(await computed(other, 'padding'), '12px 12px 12px 24px');
  await page.keyboard.down('Alt');
  await page.mouse.move(at.x + 2, at.y);
  await page.mouse.up();
  await page.keyboard.up('Alt');
  assert.equal(await computed(other, 'padding'), '12px 24px');
  assert.match((await diffLines(page)).at(-1), /^\+ padding-(left|right): var\(--space-6\);$/);
  await button(page, 'Undo').click();
  assert.equal(await computed(other, 'padding'), '12px');
  assert.equal(await button(page, 'Undo').getAttribute('aria-disabled'), 'true');

  await page.evaluate(() => delete window.heard);
  await press('Top margin', 0, -33);
  assert.equal(await computed(other, 'margin-top'), '33px');
  await page.keyboard.press('Escape');
  await page.mouse.move(300, 10);
  await page.mouse.up();
  assert.equal(await computed(other, 'margin-top'), '0px');
  assert.equal(await page.evaluate(() => window.heard), undefined);

  const corner = await pointIn(handle(page, 'Corner radius'));
  await dragMouse(page, corner, by(corner, -15, 15));
  assert.deepEqual(await diffLines(page), ['- border-radius: 4px;', '+ border-radius: var(--radius-lg);']);
  await page.locator('#first').click();
  assert.equal(await page.evaluate(() => window.heard), 'click');

  await button(page, 'Parent').click();
  const gap = await pointIn(handle(page, 'Column gap'));
  await dragMouse(page, gap, by(gap, 30, 0));
  assert.equal(await computed(page.locator('main'), 'gap'), '40px');
  await button(page, 'Handles on the page').click();
  assert.equal(await page.getByRole('slider', { name: / handle$/ }).count(), 0);
});

it('on a phone the styles are in view after a pick, and a finger drags a handle', async () => {
  const page = await inspect({ ...CARDS, profile: PHONE });
  const finger = await fingers(page);
  await button(page, 'Pick').tap();
  await finger.tap([await pointIn(page.locator('#first'))]);
  const isInView = async (name) => {
    const { y, height } = await styleRow(page, name).boundingBox();
    return y > 400 && y + height < PHONE.viewport.height;
  };
  await eventually(() => isInView('font-size'));
  const sizes = await page
    .locator('tl-handles [role=slider]')
    .evaluateAll((all) => all.map((one) => one.offsetWidth));
  assert.deepEqual(new Set(sizes), new Set([44]));

  const top = await pointIn(handle(page, 'Top padding'));
  await finger.tap([top], { after: 1 });
  await finger.swipe(top, by(top, 0, 28));
  await eventually(() => computed(page.locator('#second'), 'padding'), '40px 12px');
  await typeInto(styleRow(page, 'Text'), 'Uno');
  await button(page, 'Copy link').tap();
  await eventually(() => clipboard(page), /\?tweaklens=1\./);
});
