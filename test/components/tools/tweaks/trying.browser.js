import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { sets } from '../../../../src/core/sets/sets.js';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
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
} from '../../../support/in-page.js';

afterEach(async () => {
  for (const set of sets.all) sets.remove(set);
  for (const element of document.querySelectorAll('.fixture')) element.remove();
  await cleanUp();
});

const button = (name) => byRole('button', name);
const clickSoon = async (name) => click(await eventually(() => button(name)));
const MOD = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';

describe('undo', () => {
  it('takes back one drag, one held arrow, one typed text or one Reset all at a time, and redo repeats it', async () => {
    tweak.int('N', 0, { min: 0, max: 100 });
    tweak.string('S', '');
    await openOverlay();
    const slider = byRole('slider', 'N');
    await drag(pointIn(slider, 0.1), pointIn(slider, 0.3), pointIn(slider, 0.5));
    for (let repeat = 0; repeat < 10; repeat++) await sendKeys({ down: 'ArrowUp' });
    await sendKeys({ up: 'ArrowUp' });
    await typeOver(byRole('textbox', 'S'), 'abc');
    await click(button('Reset all'));

    const states = [];
    for (const step of [
      () => click(button('Undo')),
      () => press(`${MOD}+z`),
      () => press(`${MOD}+z`),
      () => press(`${MOD}+z`),
      () => click(button('Redo')),
      () => holding('Shift', () => press(`${MOD}+Z`)),
    ]) {
      await step();
      states.push(tweakStore.changes());
    }
    expect(states).to.deep.equal([{ N: 60, S: 'abc' }, { N: 60 }, { N: 50 }, {}, { N: 50 }, { N: 60 }]);
  });

  it("by key is not heard by the page, leaves a draft its own undo, and ignores the app's own sets", async () => {
    const [gap, other] = [tweak.int('N', 0), tweak.int('Other', 0)];
    const heard = [];
    const listen = ({ key }) => key === 'z' && heard.push(key);
    window.addEventListener('keydown', listen);
    await openOverlay();
    await typeOver(byRole('spinbutton', 'N'), '5', 'Enter');
    other.set(1);
    await typeOver(byRole('spinbutton', 'N'), '7', `${MOD}+z`);
    expect(gap.value).to.equal(5);
    await press('Escape');
    await click(byRole('tab', 'Tweaks'));
    await press(`${MOD}+z`);
    window.removeEventListener('keydown', listen);
    expect([tweakStore.changes(), heard]).to.deep.equal([{ Other: 1 }, []]);
  });
});

describe('sets', () => {
  async function saveSet(name, values) {
    tweakStore.reset();
    tweakStore.apply(values);
    await typeOver(await eventually(() => byRole('textbox', 'Name for a new set')), name, 'Enter');
  }

  it('are saved, applied in one step, updated, renamed, deleted and restored', async () => {
    tweak.int('A', 0);
    tweak.int('B', 0);
    await openOverlay();
    await click(button('Sets'));
    await saveSet('Softer', { A: 1 });
    await saveSet('Softer', { B: 2 });
    expect(textOf(byRole('tabpanel'))).to.contain('There is a set named "Softer" already');
    await click(button('Apply Softer'));
    expect(tweakStore.changes()).to.deep.equal({ A: 1 });
    await click(button('Undo'));
    expect(tweakStore.changes()).to.deep.equal({ B: 2 });

    await click(button('More for Softer'));
    await click(button('Update'));
    await typeOver(byRole('textbox', 'Name'), '<b>Bold', 'Enter');
    await click(button('Delete'));
    expect(allByRole('button', 'Apply <b>Bold')).to.have.length(0);
    await click(button('Restore'));
    await sets.load();
    expect(sets.all.map(({ name, values }) => [name, values])).to.deep.equal([['<b>Bold', { B: 2 }]]);
  });

  it('keep one that is saved while the others are still being read', async () => {
    const loading = sets.load();
    sets.add('Quick', {});
    await loading;
    expect(sets.all.map(({ name }) => name)).to.deep.equal(['Quick']);
  });

  it('from before a rename or a narrowing apply what they can, and say what they could not', async () => {
    sets.add('Old', { Kept: 1, Narrowed: 80, Renamed: 3, Retyped: 'x' });
    for (const path of ['Kept', 'Narrowed', 'Retyped']) tweak.int(path, 0, { max: 64 });
    await openOverlay();
    await click(button('Sets'));
    await clickSoon('Apply Old');
    expect(tweakStore.changes()).to.deep.equal({ Kept: 1, Narrowed: 64, Renamed: 3 });
    expect(all('li').map(textOf)).to.deep.equal([
      'Narrowed: changed to 64, to fit',
      'Renamed: no such tweak is declared here',
      'Retyped: "x" is not a number',
    ]);
  });

  it('are flipped between, and the defaults held, with the edits kept and nothing saved', async () => {
    const gap = tweak.int('Gap', 0);
    sets.add('One', { Gap: 1 });
    sets.add('Two', { Gap: 2 });
    gap.set(9);
    const overlay = await openOverlay();
    await click(button('Sets'));
    (await eventually(() => byRole('combobox', 'Between'))).focus();
    await press('ArrowDown', 'ArrowDown', 'Tab', 'End');
    const seen = [];
    for (let flip = 0; flip < 3; flip++) {
      await click(button('Flip'));
      seen.push(gap.value);
    }
    await sendMouse({ type: 'move', position: pointIn(button('Hold for defaults')) });
    await sendMouse({ type: 'down' });
    seen.push(gap.value);
    expect([tweakStore.changes(), localStorage.getItem('tweaklens:v1::edit:Gap')]).to.deep.equal([
      { Gap: 9 },
      '9',
    ]);
    await sendMouse({ type: 'up' });
    seen.push(gap.value);
    overlay.close();
    expect([...seen, gap.value]).to.deep.equal([1, 2, 1, 0, 1, 9]);
  });
});

describe('slow motion', () => {
  function animated(root) {
    const host = document.body.appendChild(
      Object.assign(document.createElement('div'), { className: 'fixture' }),
    );
    const scope = root ? host.attachShadow({ mode: 'open' }) : host;
    scope.innerHTML =
      '<style>@keyframes go { to { opacity: 0 } } i { animation: go 600s } b { transition: color 600s }</style><i>i</i><b>b</b>';
    return scope;
  }
  const ratesIn = (scope) =>
    [...scope.children].flatMap((child) => child.getAnimations()).map(({ playbackRate }) => playbackRate);

  it('reaches every kind of animation, new ones and those in shadow roots too, but not ours, and restores each rate', async () => {
    const early = animated(false);
    early.querySelector('i').animate({ scale: 2 }, 600_000).playbackRate = 3;
    tweak.animation('Fade', { duration: 60_000 });
    const overlay = await openOverlay();
    await click(button('Slow motion'));
    await click(await eventually(() => byRole('radio', '½')));
    const late = animated(true);
    await painted();
    late.querySelector('b').style.color = 'red';
    await click(button('Play Fade'));
    expect([ratesIn(early), ratesIn(late), all('.puck')[0].getAnimations()[0].playbackRate]).to.deep.equal([
      [0.5, 1.5],
      [0.5, 0.5],
      1,
    ]);
    await click(byRole('radio', '1×'));
    expect([ratesIn(early), ratesIn(late)]).to.deep.equal([
      [1, 3],
      [1, 1],
    ]);
    await click(byRole('radio', '⅒'));
    await click(button('Slow motion'));
    overlay.destroy();
    expect(ratesIn(early)).to.deep.equal([1, 3]);
  });

  it('pauses, and scrubs', async () => {
    const [animation] = animated(false).querySelector('i').getAnimations();
    await openOverlay();
    await click(button('Slow motion'));
    await click(await eventually(() => byRole('radio', 'Pause')));
    const pausedAt = animation.currentTime;
    await painted();
    expect(animation.currentTime).to.equal(pausedAt);
    await typeOver(byRole('spinbutton', 'Time'), '5000', 'Enter');
    expect(animation.currentTime).to.be.closeTo(pausedAt + 5000, 0.01);
    await click(byRole('radio', '1×'));
    await click(button('Slow motion'));
    expect(animation.currentTime).to.be.above(pausedAt + 5000);
  });
});

it('a spring is also given as the stiffness and damping that move the same way', async () => {
  const enter = tweak.spring('Enter', { duration: 500, bounce: 0.4 });
  await openOverlay();
  const [stiffness, damping, mass] = textOf(row('Enter'))
    .match(/[\d.]+/g)
    .map(Number);
  const points = enter.value.easing.slice(7, -1).split(',').map(Number);
  let [place, speed] = [0, 0];
  const dt = 0.5 / (points.length - 1) / 200;
  for (const expected of points.slice(1)) {
    for (let step = 0; step < 200; step++)
      place += (speed += ((stiffness * (1 - place) - damping * speed) / mass) * dt) * dt;
    expect(place).to.be.closeTo(expected, 0.003);
  }
  button('Copy stiffness, damping and mass');
});
