// The same programs on the real libraries and on ours.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { changes, openApp, typeInto } from '../../../support/app.js';
import { dragMouse, eventually, pointIn } from '../../../support/browser.js';
import { COLORS, PLAIN } from './programs.js';

const script = `
  import Real from 'lil-gui';
  import * as realDat from 'dat.gui';
  import Ours from 'tweaklens/lil-gui';
  import Production from './src/entries/lil-gui/production.ts';
  import * as ourDat from './src/entries/lil-gui/dat.ts';
  import { trace } from './test/src/page/lil-gui/programs.js';
  Object.assign(window, { Real, Ours, Production, realDat, ourDat, trace });`;

const oneOf = fc.constantFrom;
const number = fc.oneof(fc.integer({ min: -5, max: 20 }), oneOf(0.1, 0.25, 1e-7, 1234.5678));
const choices = oneOf(['a', 'b', 'c'], [1, 3, 3], { Low: 1, 'Very/high': 3, None: null }, [], [true, false]);
const common = {
  at: fc.nat(20),
  on: fc.nat(1),
  flag: fc.boolean(),
  number,
  choices,
  text: oneOf('a', 'b', 'Speed', 'm/s', '', ' ', '<b>x</b>', 'count', 'Controls'),
  hex: fc.nat(0xffffff).map((color) => `#${color.toString(16).padStart(6, '0')}`),
  method: oneOf('onChange', 'onFinishChange'),
};
const step = (weight, to, names, more) => ({
  weight,
  arbitrary: fc.record({ ...common, to: fc.constant(to), do: oneOf(...names.split(' ')), ...more }),
});
const limits = fc.oneof(fc.array(number, { maxLength: 3 }), fc.constant([]), fc.tuple(choices));
const program = fc.array(
  fc.oneof(
    step(6, 'gui', 'add', { key: oneOf(...PLAIN), more: limits }),
    step(3, 'gui', 'addColor', { key: oneOf(...COLORS) }),
    step(8, 'gui', 'addFolder another listen listen onOpenClose title open show reset save load destroy'),
    step(
      14,
      'controller',
      'listen listen name setValue setValue load assign updateDisplay reset options destroy',
    ),
    step(2, 'controller', 'limit', { which: oneOf('min', 'max', 'step', 'decimals') }),
    step(2, 'controller', 'toggle', { which: oneOf('show', 'enable', 'disable', 'listen') }),
    step(4, 'pause', 'pause', { flag: fc.nat(30).map((roll) => !roll) }),
  ),
  { minLength: 20, maxLength: 60 },
);

it('generated programs see the same values and callbacks, also in production, and make no edit', async () => {
  const page = await openApp({ script });
  const programs = fc.sample(program, { numRuns: Number(process.env.RUNS ?? 60), seed: 17 });
  const traces = await page.evaluate(async (all) => {
    const found = [];
    for (const steps of JSON.parse(all)) {
      found.push([]);
      for (const GUI of [window.Real, window.Ours, window.Production])
        found.at(-1).push(await window.trace(GUI, steps));
    }
    return JSON.stringify(found);
  }, JSON.stringify(programs));
  for (const [real, ...ours] of JSON.parse(traces)) for (const one of ours) assert.deepEqual(one, real);
  assert.match(traces, /onFinishChange/);
  assert.deepEqual(await changes(page), {});
  assert.deepEqual(await page.evaluate(() => window.tweakStore.list().length), 0);
  assert.deepEqual(
    page.warnings.filter((text) => text.includes('Tweaklens') && !text.includes('onOpenClose')),
    [],
  );
});

it('a person’s input has the same effect in both panels', async () => {
  const page = await openApp({
    script: `${script}
      window.runs = [Real, Ours].map((GUI) => {
        const calls = [];
        const params = { speed: 1, wide: 50, on: false, title: 'a', size: 0, tint: 0x102030, glow: [0, 0, 1], go() { calls.push(['go', this === params]); } };
        const gui = new GUI();
        gui.add(params, 'speed', 1, 10, 2);
        gui.add(params, 'wide').min(0).max(10);
        for (const key of ['on', 'title', 'go']) gui.add(params, key);
        gui.add(params, 'size', { Small: 1, Medium: 2, Large: 3, Huge: 4, Endless: null });
        gui.addColor(params, 'tint');
        gui.addColor(params, 'glow');
        gui.onFinishChange(({ property, value }) => calls.push([property, structuredClone(value)]));
        gui.domElement.style.cssText = 'left: 0; top: 0';
        return { calls, params };
      });
      mountOverlay().open();`,
  });
  const ours = page.getByRole('dialog', { name: 'Tweaklens' });
  const real = (name, part) => page.locator('.lil-controller', { hasText: name }).locator(part).last();
  const typed = { speed: '4.2', wide: '30', title: 'Hi', tint: '#ff8800', glow: '#3366ff' };
  for (const [name, text] of Object.entries(typed)) {
    await typeInto(real(name, 'input'), text);
    await page.keyboard.press('Tab');
    await typeInto(ours.getByRole(/speed|wide/.test(name) ? 'spinbutton' : 'textbox', { name }), text);
  }
  await page.locator('.lil-gui [type=checkbox]').click();
  await ours.getByRole('switch', { name: 'on' }).click();
  await real('size', 'select').selectOption('Endless');
  await real('size', 'select').blur();
  await ours.getByRole('combobox', { name: 'size' }).selectOption({ label: 'Endless' });
  await real('go', 'button').click();
  await ours.getByRole('button', { name: 'go', exact: true }).click();
  const [theirs, mine] = await page.evaluate(() => JSON.parse(JSON.stringify(window.runs)));
  assert.deepEqual(mine, theirs);
  assert.equal(mine.calls.length, 8);

  const row = ours.locator('[data-path="Controls/speed"]');
  await dragMouse(page, await pointIn(row, 0.3), await pointIn(row, 0.02));
  await eventually(() => page.evaluate(() => window.runs[1].calls.slice(8)), [['speed', 1]]);
});

it('a dat.GUI program sees the same values and callbacks', async () => {
  const page = await openApp({ script });
  const [real, ours] = await page.evaluate(() =>
    [window.realDat, window.ourDat].map((dat) => {
      const calls = [];
      const params = { speed: 2, on: true, tint: [0, 0, 0], go: () => calls.push('go') };
      const gui = new dat.GUI({ name: 'Scene', width: 300 });
      gui.remember(params);
      const folder = gui.addFolder('Light');
      const speed = folder
        .add(params, 'speed', 0, 10)
        .step(2)
        .onChange((value) => calls.push(value));
      for (const value of [5.2, 99, 99]) speed.setValue(value);
      gui.addColor(params, 'tint').setValue([255, 0, 9]);
      gui.add(params, 'go').fire();
      gui.remove(gui.add(params, 'on'));
      gui.removeFolder(gui.addFolder('Gone'));
      calls.push(
        folder.closed,
        Object.keys(gui.__folders),
        speed.isModified(),
        folder.getRoot() === gui,
        gui.name,
      );
      folder.open();
      calls.push(
        folder.closed,
        gui.__controllers.map(({ property }) => property),
        params.tint,
      );
      gui.updateDisplay();
      gui.destroy();
      return calls;
    }),
  );
  assert.deepEqual(ours, real);
});
