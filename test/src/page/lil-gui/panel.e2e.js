import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations, button, changes, launcher, openApp, typeInto } from '../../../support/app.js';
import { eventually, pointIn } from '../../../support/browser.js';

async function open(code) {
  const page = await openApp({
    script: `import { GUI } from 'tweaklens/lil-gui';
      const [gui, params] = [new GUI(), { speed: 1, on: false, tint: 0x102030, go() { params.speed++; } }];
      Object.assign(window, { gui, params }); ${code}`,
  });
  await launcher(page).click();
  return page;
}
const field = (page, name) => page.getByRole('spinbutton', { name, exact: true });

it('under listen(), the row follows the app, and that is no edit', async () => {
  const page = await open(`gui.add(params, 'speed', 0, 10).decimals(2).listen();`);
  await page.evaluate('params.speed = 3.14159');
  await eventually(() => field(page, 'speed').inputValue(), '3.14');
  assert.deepEqual(await changes(page), {});
  await typeInto(field(page, 'speed'), '5');
  assert.deepEqual([await page.evaluate('params.speed'), await changes(page)], [5, { 'Controls/speed': 5 }]);
  await page.reload();
  assert.equal(await page.evaluate('params.speed'), 5);
});

it('rows are hidden, disabled and folded as the app says', async () => {
  const page = await open(`
    window.speed = gui.add(params, 'speed').hide();
    window.on = gui.add(params, 'on').disable();
    gui.add(params, 'go').disable();
    window.folder = gui.addFolder('Light').close();
    folder.addColor(params, 'tint');`);
  for (const name of ['on false', 'go']) {
    const { x, y } = await pointIn(page.getByRole('group', { name, disabled: true }), 0.95);
    await page.mouse.click(x, y);
  }
  assert.deepEqual(await page.evaluate('[params.on, params.speed]'), [false, 1]);
  const tint = page.getByRole('textbox', { name: 'tint' });
  assert.deepEqual([await field(page, 'speed').count(), await tint.count()], [0, 0]);
  assert.deepEqual(await axeViolations(page), []);

  await page.evaluate('void [speed.show(), on.enable(), folder.open()]');
  await field(page, 'speed').waitFor();
  await page.getByRole('switch', { name: 'on' }).click();
  await typeInto(tint, 'rebeccapurple');
  assert.deepEqual(await page.evaluate('[params.on, params.tint]'), [true, 0x663399]);
  await button(page, 'Undo').click();
  assert.equal(await page.evaluate('params.tint'), 0x102030);
  await page.evaluate('void gui.hide()');
  await field(page, 'speed').waitFor({ state: 'detached' });
});

it('code that reaches for the panel’s elements runs, and is told once', async () => {
  const page = await open(`
    for (const key of ['speed', 'on']) gui.add(params, key).domElement.parentElement.parentElement.style.opacity = 0;
    document.body.appendChild(gui.domElement).id = 'gui';
    gui.controllers[0].$input = document.createElement('input');`);
  await field(page, 'speed').waitFor();
  assert.deepEqual(
    page.warnings.map((text) => /: (\S+) of .* is not supported/.exec(text)?.[1]),
    ['controller.domElement', 'gui.domElement'],
  );
});
