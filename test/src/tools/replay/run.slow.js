// What the Record tab and Remote use of the engine.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { BASIC } from '../../../support/app.js';
import { eventually, pointIn } from '../../../support/browser.js';
import { clickStep, keySteps, logOf, openForReplay, outline, recorded } from '../../../support/replaying.js';

const script = `${BASIC}
  import { startRun } from './src/tools/replay/play/run.ts';
  import * as input from './src/tools/replay/play/input.ts';
  Object.assign(window, { input, start: (steps, options) => void (window.run = startRun({ title: '', steps }, options)) });`;
const start = (page, steps, options) => page.evaluate((given) => window.start(...given), [steps, options]);
const state = (page) => page.evaluate(() => [window.run.status, window.run.index]);

it('a run steps, waits for a password, and goes on at Enter', async () => {
  const page = await openForReplay({
    script,
    body: `<p onclick="note('one')">One</p><form onsubmit="note(word.value); return false"><input type=password id=word></form>`,
  });
  const secret = {
    type: 'customStep',
    name: 'tweaklens.secret',
    parameters: { selectors: ['#word'], kind: 'password' },
  };
  await start(page, [clickStep('p'), clickStep('p'), secret, ...keySteps('Enter')], {
    paused: true,
    secret: 'pause',
  });
  await page.evaluate(() => window.run.step());
  await eventually(() => state(page), ['paused', 1]);
  assert.deepEqual(await logOf(page), ['one']);
  await page.evaluate(() => window.run.play());
  await eventually(() => page.evaluate(() => window.run.waitsFor ?? ''), /Type the password/);
  await page.keyboard.type('typed\n');
  await eventually(() => state(page), ['passed', 5]);
  assert.deepEqual(await logOf(page), ['one', 'one', 'typed']);
});

it('a value is dragged and typed in the overlay while a flow plays, unseen by the page', async () => {
  const page = await openForReplay({
    script: `${script} for (const type of ['pointerup', 'click']) addEventListener(type, (event) => event.isTrusted && note(type));`,
    body: '<button>Busy</button>',
  });
  await page.evaluate(() => window.overlay.open());
  const [slider, title] = [
    page.getByRole('spinbutton', { name: 'Radius' }),
    page.getByRole('textbox', { name: 'Title' }),
  ];
  // The row is the slider, to the left of its number.
  const [from, to] = [await pointIn(slider, -4), await pointIn(slider, -1)];
  const steps = async () => (await state(page))[1];
  const aStepLater = async () => {
    const before = await steps();
    await eventually(async () => (await steps()) > before + 1);
  };
  await start(page, Array(2000).fill(clickStep('button')));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await aStepLater();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  await aStepLater();
  await page.mouse.up();
  await title.click();
  await aStepLater();
  await page.keyboard.type('Mine');
  assert.equal(await title.inputValue(), 'Mine');
  assert.notEqual(await page.evaluate(() => window.radius.value), 12);
  assert.deepEqual(await logOf(page), []);
});

it('made-up input is recorded only when it is for a person', async () => {
  const page = await openForReplay({
    script,
    body: '<input type=email><input type=checkbox><button>Go</button>',
  });
  const point = await pointIn(page.locator('[type=email]'));
  const flow = await recorded(page, () =>
    page.evaluate((at) => {
      const { asPerson, clickAt, clickOn, pressKey, typeText } = window.input;
      clickOn(document.querySelector('[type=checkbox]'));
      asPerson(() => (clickAt(at), typeText('a@bc'), pressKey('Backspace'), pressKey('Tab')));
    }, point),
  );
  assert.deepEqual(outline(flow), ['click', 'change a@b', 'keyDown Tab', 'keyUp Tab']);
});
