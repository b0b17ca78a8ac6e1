import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { tweak, tweakStore } from '../../../src/entries/tweaklens/index.js';
import { record } from '../../support/fresh-store.js';
import {
  all,
  allByRole,
  byRole,
  cleanUp,
  click,
  drag,
  eventually,
  holding,
  openOverlay,
  painted,
  pointIn,
  press,
  row,
  textOf,
  typeOver,
} from '../../support/in-page.js';
import { declareSample, KINDS } from '../../support/kinds.js';

afterEach(cleanUp);

for (const sample of KINDS) {
  describe(`the row of a ${sample.kind}`, () => {
    it('has its role, label and hint; is marked when edited; and resets', async () => {
      const handle = declareSample(sample, 'Group/Sample', { hint: 'Some help' });
      await openOverlay();
      expect(byRole(sample.role, 'Sample', row('Group/Sample')).getAttribute('aria-description')).to.equal(
        'Some help',
      );
      expect(textOf(row('Group/Sample'))).to.contain('Some help');
      expect(all('.edited')).to.have.length(0);
      handle.set(sample.edit);
      await painted();
      expect(all('.edited', row('Group/Sample'))).to.have.length(1);
      await click(byRole('button', 'Reset Sample'));
      expect(handle.value).to.equal(sample.start);
      expect(row('Group/Sample').matches(':focus-within')).to.equal(true);
    });

    it('makes no edit when the focus passes through it', async () => {
      declareSample(sample);
      await openOverlay();
      byRole('button', 'Pin Group').focus();
      await press('Tab');
      expect(row('Group/Sample').matches(':focus-within')).to.equal(true);
      await press('Shift+Tab');
      expect(tweakStore.changes()).to.deep.equal({});
    });
  });
}

describe('a number', () => {
  async function show(kind, start, options) {
    const handle = tweak[kind]('N', start, options);
    const seen = record(handle);
    await openOverlay();
    return { handle, seen, field: byRole('spinbutton', 'N'), slider: byRole('slider', 'N') };
  }

  it('is exactly what was typed, once it is entered', async () => {
    const { seen, field } = await show('float', 1, { min: 0, max: 2, step: 0.01 });
    await typeOver(field, '0.5', 'Enter');
    expect(seen).to.deep.equal([1, 0.5]);
    expect(field.value).to.equal('0.50');
  });

  it('shows all of 0.125, and is not edited by a visit', async () => {
    const { seen, field } = await show('float', 0.125, { step: 0.001 });
    await click(field);
    await press('Tab');
    expect([field.value, seen]).to.deep.equal(['0.125', [0.125]]);
  });

  it('that is whole never shows its listeners a fraction', async () => {
    const { seen, field } = await show('int', 2);
    await click(field);
    await press('Alt+ArrowUp');
    await typeOver(field, '1.234', 'Enter');
    expect([field.value, seen]).to.deep.equal(['1', [2, 3, 1]]);
  });

  it('with no range goes from 150 to 151, and its slider holds still', async () => {
    const { handle, field, slider } = await show('int', 150);
    await click(field);
    await press('ArrowUp');
    expect(handle.value).to.equal(151);
    await typeOver(field, '9000', 'Tab');
    expect([handle.value, slider.getAttribute('aria-valuemax')]).to.deep.equal([9000, '500']);
  });

  it('steps below zero, coarsely with Shift and finely with Alt', async () => {
    const { seen, field } = await show('float', 0);
    await click(field);
    await press('ArrowDown', 'Shift+ArrowDown', 'Alt+ArrowUp');
    expect(seen).to.deep.equal([0, -0.01, -0.11, -0.109]);
  });

  it('takes a comma and its unit, and shows that "abc" or nothing is invalid', async () => {
    const { seen, field } = await show('float', 1, { unit: 'em' });
    await typeOver(field, '0,75em', 'Enter');
    for (const text of ['abc', '']) {
      await typeOver(field, text, 'Enter');
      expect(field.getAttribute('aria-invalid')).to.equal('true');
      expect(textOf(byRole('alert'))).to.contain('Type a number');
    }
    await press('Escape');
    expect([field.value, field.getAttribute('aria-invalid'), seen]).to.deep.equal([
      '0.75',
      'false',
      [1, 0.75],
    ]);
    expect(allByRole('dialog', 'Tweaklens')).to.have.length(1);
  });

  it('takes 1,000 in an Int as a thousand, and works out a sum', async () => {
    const { seen, field } = await show('int', 2, { unit: 'ms' });
    for (const text of ['1,000', '24/2', '1 000', '0.3s;']) await typeOver(field, text, 'Enter');
    expect(seen).to.deep.equal([2, 1000, 12, 1000, 300]);
    expect(all('.message')).to.have.length(0);
  });

  it('asks about 1,000 in a Float and about a foreign unit, and keeps its value', async () => {
    const { seen, field } = await show('float', 2, { unit: 'px' });
    await typeOver(field, '1,000', 'Enter');
    expect(textOf(byRole('alert'))).to.equal('1,000 can mean 1000 or 1. Type one of those.');
    await typeOver(field, '1.5rem', 'Enter');
    expect(textOf(byRole('alert'))).to.contain('cannot convert rem');
    expect(seen).to.deep.equal([2]);
  });

  it('says when it took another number than was typed, until the value changes', async () => {
    const { handle, field } = await show('float', 1, { min: 0, max: 2, step: 0.25 });
    const message = () => all('.message').map(textOf).join();
    await typeOver(field, '80', 'Enter');
    expect([handle.value, message()]).to.deep.equal([2, 'The maximum is 2.']);
    await typeOver(field, '60%', 'Tab');
    expect([handle.value, message()]).to.deep.equal([0.5, 'Rounded 0.6 to 0.5.']);
    handle.reset();
    await painted();
    expect(message()).to.equal('');
  });

  it('shows the limit when more was typed', async () => {
    const { field } = await show('int', 64, { max: 64 });
    await typeOver(field, '80', 'Enter');
    expect(field.value).to.equal('64');
  });

  it('follows a drag of its row, to the very ends', async () => {
    const { seen, slider } = await show('int', 5, { min: 0, max: 20 });
    await drag(pointIn(slider, 0.25), pointIn(slider, 0.5), [5, 300]);
    await press('End', 'ArrowLeft');
    expect(seen).to.deep.equal([5, 10, 0, 20, 19]);
  });

  it('moves a tenth as far in a drag with Alt', async () => {
    const { handle, slider } = await show('int', 50, { min: 0, max: 100 });
    await holding('Alt', () => drag(pointIn(slider, 0.1), pointIn(slider, 0.6)));
    expect(handle.value).to.equal(55);
  });

  it('updates on each repeat of a held arrow, as one gesture', async () => {
    const { seen, field } = await show('int', 0);
    let gestures = 0;
    row('N').addEventListener('tl-change', () => gestures++);
    await click(field);
    for (let repeat = 0; repeat < 10; repeat++) await sendKeys({ down: 'ArrowUp' });
    await sendKeys({ up: 'ArrowUp' });
    expect([seen.length - 1, gestures]).to.deep.equal([10, 1]);
  });
});

describe('a string', () => {
  it('reaches the app with each key', async () => {
    const seen = record(tweak.string('S', ''));
    await openOverlay();
    await typeOver(byRole('textbox', 'S'), 'ab');
    expect(seen).to.deep.equal(['', 'a', 'ab']);
  });

  it('keeps the caret where it is', async () => {
    const handle = tweak.string('S', 'ad');
    await openOverlay();
    await click(byRole('textbox', 'S'));
    await press('End', 'ArrowLeft', 'b', 'c');
    expect(handle.value).to.equal('abcd');
  });

  it('keeps its line breaks', async () => {
    const handle = tweak.string('S', 'a\nb');
    await openOverlay();
    await typeOver(byRole('textbox', 'S'), 'x', 'Enter', 'y');
    expect(handle.value).to.equal('x\ny');
  });
});

it('a switch toggles once for a click on it, on its label, and for Space', async () => {
  const seen = record(tweak.bool('B', false));
  await openOverlay();
  await click(byRole('switch', 'B'));
  await click(row('B'), 0.3);
  await press(' ');
  expect(seen).to.deep.equal([false, true, false, true]);
  expect(byRole('switch', 'B').checked).to.equal(true);
});

it('a date takes a typed day, and goes back when left empty', async () => {
  const handle = tweak.date('D', '2026-01-01');
  await openOverlay();
  const field = byRole('textbox', 'D');
  field.focus();
  await sendKeys({ type: '02022031' });
  expect(handle.value).to.equal('2031-02-02');
  await press('Backspace');
  await click(byRole('searchbox'));
  expect([field.value, handle.value]).to.deep.equal(['2031-02-02', '2031-02-02']);
});

describe('an option list', () => {
  it('of three is a radio group that keeps numbers as numbers', async () => {
    const seen = record(tweak.option('O', 1, { options: [1, { value: 2, label: 'Two' }, 3] }));
    await openOverlay();
    await click(byRole('radio', 'Two', byRole('radiogroup', 'O')));
    await press('ArrowRight');
    expect(seen).to.deep.equal([1, 2, 3]);
  });

  it('of 200, under a label of 70 characters, can be read in full', async () => {
    const label = 'Seventy characters of label that nobody should write but somebody will';
    const options = Array.from(
      { length: 200 },
      (_, index) => `The rather long name of choice number ${index}`,
    );
    const handle = tweak.option(label, options[0], { options });
    tweak.int(`G/${label.replaceAll(' ', '_')}`, 1);
    await openOverlay();
    byRole('combobox', label).focus();
    await press('End');
    expect(handle.value).to.equal(options[199]);
    for (const text of all('.label, .menu > span')) {
      expect(text.scrollWidth).to.be.at.most(text.clientWidth + 1);
      expect(text.getBoundingClientRect().right).to.be.below(row(label).getBoundingClientRect().right);
    }
  });
});

describe('a color', () => {
  async function pick(start) {
    const handle = tweak.color('C', start);
    await openOverlay();
    await click(byRole('button', 'Pick C'));
    await eventually(() => byRole('slider', 'Hue'));
    await painted();
    return handle;
  }

  it('is typed in any notation, or as hex without its #', async () => {
    const seen = record(tweak.color('C', '#000'));
    await openOverlay();
    for (const text of ['rgb(1 2 3)', '00FF88', 'rgb(1 2)', 'inherit'])
      await typeOver(byRole('textbox', 'C'), text, 'Enter');
    expect(seen).to.deep.equal(['#000', 'rgb(1 2 3)', '#00FF88']);
  });

  it('is taken as it was copied from CSS, code or a design tool', async () => {
    const seen = record(tweak.color('C', '#000'));
    await openOverlay();
    for (const text of [' #00ff00; ', '0xff8800', '255, 128, 0', 'FF8800 50%', '0xFF0000FF'])
      await typeOver(byRole('textbox', 'C'), text, 'Enter');
    expect(seen).to.deep.equal(['#000', '#00ff00', '#ff8800', '#ff8000', '#FF880080']);
    expect(textOf(byRole('alert'))).to.contain('if alpha comes first');
  });

  it("takes units in the picker's channels", async () => {
    const handle = await pick('hsl(240 100% 50%)');
    await typeOver(byRole('spinbutton', 'H'), '0.5turn', 'Enter');
    await typeOver(byRole('spinbutton', 'S'), '40%', 'Enter');
    expect(handle.value).to.equal('hsl(180 40% 50%)');
    await click(byRole('radio', 'RGB'));
    await typeOver(byRole('spinbutton', 'R'), '20%', 'Enter');
    expect(handle.value).to.match(/^rgb\(51 /);
  });

  it('keeps its alpha when the hue changes, and is not edited by opening the picker', async () => {
    const handle = await pick('#ff000080');
    expect(tweakStore.changes()).to.deep.equal({});
    await click(byRole('slider', 'Hue'));
    expect(handle.value).to.match(/^#00f[\da-f]f[\da-f]80$/);
  });

  it('gets an alpha of 50%', async () => {
    const handle = await pick('#ff0');
    byRole('slider', 'Alpha').focus();
    await press(...Array(5).fill('PageDown'));
    expect(handle.value).to.equal('#ffff0080');
  });

  it('follows the area, the channels and the notation', async () => {
    const handle = await pick('hsl(240 100% 50%)');
    const area = byRole('slider', 'Saturation and brightness');
    await drag(pointIn(area), pointIn(area, -0.1, -0.1));
    expect(handle.value).to.equal('hsl(0 0% 100%)');
    await drag(pointIn(area), pointIn(area, 1.02, -0.1));
    expect(handle.value).to.equal('hsl(240 100% 50%)');
    await click(byRole('radio', 'RGB'));
    await typeOver(byRole('spinbutton', 'G'), '128', 'Enter');
    expect(handle.value).to.equal('rgb(0 128 255)');
  });

  it('that only the browser can work out opens at that color', async () => {
    const handle = await pick('color-mix(in srgb, #f00, #00f 100%)');
    byRole('slider', 'Alpha').focus();
    await press('Home');
    expect(handle.value).to.equal('#0000ff00');
  });

  it('comes from the eyedropper, where there is one', async () => {
    // The real one waits for a click outside the page.
    const real = window.EyeDropper;
    window.EyeDropper = class {
      open = async () => ({ sRGBHex: '#336699' });
    };
    const handle = await pick('rgb(0 0 0 / 0.5)');
    await click(byRole('button', 'Eyedropper'));
    window.EyeDropper = real;
    expect(handle.value).to.equal('rgb(51 102 153 / 0.5)');
  });

  it('has a picker that is in view, and closes alone on Escape or a click elsewhere', async () => {
    await pick('#000');
    const { left, right, bottom } = byRole('dialog', 'C picker').getBoundingClientRect();
    expect(left > 0 && right < innerWidth && bottom < innerHeight).to.equal(true);
    await press('Escape');
    expect(allByRole('dialog').length).to.equal(1);
    expect(byRole('button', 'Pick C').matches(':focus')).to.equal(true);
    await press('Enter');
    await eventually(() => byRole('dialog', 'C picker'));
    await click(byRole('searchbox'));
    await eventually(() => expect(allByRole('dialog').length).to.equal(1));
  });
});

describe('motion', () => {
  it('has Bézier handles to drag and nudge, and takes four typed numbers', async () => {
    const fade = tweak.animation('Fade', { easing: 'linear' });
    await openOverlay();
    const handle = byRole('slider', 'Start handle');
    const [, y] = pointIn(handle);
    await drag(pointIn(handle), [pointIn(handle.parentElement)[0], y]);
    await press('Shift+ArrowUp');
    expect(fade.value.easing).to.equal('cubic-bezier(0.5, 0.1, 1, 1)');
    await typeOver(byRole('textbox', 'Easing'), '.2, 0, 0, 1', 'Enter');
    expect(fade.value.easing).to.equal('cubic-bezier(.2, 0, 0, 1)');
  });

  it("draws a spring over its default's curve", async () => {
    const enter = tweak.spring('Enter');
    await openOverlay();
    const lines = () => ['.ghost', '.curve'].map((name) => all(name)[0].getAttribute('points'));
    expect(lines()[0]).to.equal(lines()[1]);
    enter.set({ bounce: 0.6 });
    await painted();
    expect(lines()[0]).to.not.equal(lines()[1]);
  });

  for (const template of ['animation', 'spring']) {
    it(`plays a preview of the ${template}'s own timing`, async () => {
      const handle = tweak[template]('Move', { duration: 1500, delay: 20 });
      await openOverlay();
      await click(byRole('button', 'Play Move'));
      const expected = new KeyframeEffect(null, null, { ...handle.value, fill: 'both' }).getTiming();
      expect(all('.puck')[0].getAnimations()[0].effect.getTiming()).to.deep.equal(expected);
    });
  }
});
