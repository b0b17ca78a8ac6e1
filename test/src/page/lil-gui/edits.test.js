import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { Color, Vector3 } from 'three';
import { history } from '../../../../src/core/history.js';
import { getStore } from '../../../../src/core/store.js';
import GUI from '../../../../src/entries/lil-gui/index.js';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { emptyStore } from '../../../support/fresh-store.js';

const made = [];
const newGui = (options) => made[made.push(new GUI(options)) - 1];
const paths = () => tweakStore.list().map(({ path }) => path);
const shown = (name) => tweakStore.get(`Controls/${name}`).value;
const edit = (values) =>
  tweakStore.apply(
    Object.fromEntries(Object.entries(values).map(([name, one]) => [`Controls/${name}`, one])),
  );

afterEach(() => {
  for (const gui of made.splice(0)) gui.destroy();
  emptyStore();
});

it('a saved edit reaches the object and its callbacks at start-up, under the chained name and limits', async () => {
  edit({ Speed: 50 });
  const [params, calls] = [{ speed: 1, other: 2 }, []];
  const gui = newGui().onChange(({ property }) => calls.push(property));
  const speed = gui.add(params, 'speed').min(0).max(10).name('Speed');
  speed.onChange((value) => calls.push(value)).onFinishChange((value) => calls.push(`end ${value}`));
  gui.add(params, 'other');
  await null;
  assert.deepEqual([params, calls], [{ speed: 10, other: 2 }, ['speed', 10, 'end 10']]);
  gui.reset();
  assert.deepEqual([params.speed, tweakStore.changes()], [1, {}]);
});

it('names with slashes, duplicates and several GUIs each get a row and an edit of their own', async () => {
  tweak.int('Controls/x', 0);
  const [a, b] = [new Vector3(), new Vector3()];
  const gui = newGui();
  gui.add(a, 'x');
  gui.add(b, 'x');
  gui.addFolder('A/B').add(a, 'y').name('m/s');
  gui.addFolder('A/B').add(b, 'y').name(' ');
  newGui().add(a, 'z');
  await settled();
  assert.deepEqual(paths().slice(1), [
    'Controls/x 2',
    'Controls/x 3',
    'Controls/A∕B/m∕s',
    'Controls/A∕B 2/Unnamed',
    'Controls 2/z',
  ]);
  edit({ 'x 3': 4 });
  assert.deepEqual([a.x, b.x], [0, 4]);
});

it('a row that is renamed keeps its place and its edit', async () => {
  const [gui, params] = [newGui(), { a: 1, b: 2 }];
  const a = gui.add(params, 'a');
  gui.add(params, 'b');
  await settled();
  edit({ a: 5 });
  a.name('First');
  gui.title('Scene');
  await settled();
  assert.deepEqual(
    [paths(), tweakStore.changes(), params.a],
    [['Scene/First', 'Scene/b'], { 'Scene/First': 5 }, 5],
  );
});

it('a color keeps its form, and a reset brings back its exact value', async () => {
  const start = () => ({
    int: 0x102030,
    css: 'rgb(1, 2, 3)',
    list: [2, 0.123, 0],
    dat: [0, 128, 255],
    three: new Color(0x8844cc),
  });
  const [gui, params] = [newGui(), start()];
  const { three } = params;
  for (const key in params) gui.addColor(params, key);
  await settled();
  edit(Object.fromEntries(Object.keys(params).map((key) => [key, '#f0f'])));
  assert.deepEqual(params, {
    int: 0xff00ff,
    css: '#ff00ff',
    list: [1, 0, 1],
    dat: [255, 0, 255],
    three: new Color(1, 0, 1),
  });
  tweakStore.reset();
  assert.deepEqual(params, start());
  assert.equal(params.three, three);
});

it('a value outside the limits or the choices is shown, and edits are held to them', async () => {
  const [gui, sphere] = [newGui(), {}];
  const params = { size: 50, far: Infinity, mode: 'odd', shape: undefined };
  gui.add(params, 'size', 0, 10, 2);
  gui.add(params, 'far');
  gui.add(params, 'mode', ['a', 'b']);
  gui.add(params, 'shape', [{}, sphere]);
  await settled();
  assert.deepEqual(Object.keys(params).map(shown), [50, 'Infinity', 'odd', 'undefined']);
  edit({ size: 30, far: '7', mode: 'b', shape: '[object Object] 2' });
  assert.deepEqual([params.size, shown('size'), params.far, params.mode], [10, 10, 7, 'b']);
  assert.equal(params.shape, sphere);
  tweakStore.reset();
  assert.deepEqual(params, { size: 50, far: Infinity, mode: 'odd', shape: undefined });
});

it('a saved choice waits for a list that is filled later, and a shorter list leaves the value alone', async () => {
  edit({ clip: 'Run' });
  const params = { clip: 'None' };
  const clip = newGui().add(params, 'clip', []);
  await settled();
  clip.options(['None', 'Run']);
  await settled();
  assert.equal(params.clip, 'Run');
  clip.options(['None']);
  await settled();
  assert.deepEqual([params.clip, shown('clip')], ['Run', 'Run']);
});

it('what the app sets is no edit, unless a button of the panel set it off', async () => {
  const params = { speed: 1, fast: () => speed.setValue(9), reset: () => gui.reset() };
  const gui = newGui();
  const speed = gui.add(params, 'speed');
  for (const key of ['fast', 'reset']) gui.add(params, key);
  await settled();
  speed.setValue(2);
  assert.deepEqual([shown('speed'), tweakStore.changes()], [2, {}]);
  await tweakStore.get('Controls/fast').run();
  assert.deepEqual(tweakStore.changes(), { 'Controls/speed': 9 });
  await tweakStore.get('Controls/reset').run();
  assert.deepEqual([shown('speed'), tweakStore.changes()], [1, {}]);
});

it('a saved edit wins over what another row’s onChange sets at start-up', async () => {
  edit({ preset: 'Night', sun: 3 });
  const [gui, params] = [newGui(), { sun: 10, moon: 0, preset: 'Day' }];
  const [sun, moon] = [gui.add(params, 'sun'), gui.add(params, 'moon')];
  gui.add(params, 'preset', ['Day', 'Night']).onChange(() => [sun.setValue(0), moon.setValue(1)]);
  await settled();
  assert.deepEqual([params, shown('moon')], [{ sun: 3, moon: 1, preset: 'Night' }, 1]);
  assert.equal(Object.keys(tweakStore.changes()).length, 2);
});

it('onFinishChange comes once, at the end of a gesture, and after an undo', async () => {
  const calls = [];
  newGui()
    .add({ speed: 1 }, 'speed')
    .onFinishChange((value) => calls.push(value));
  await settled();
  for (const value of [2, 3]) {
    history.edit([['Controls/speed', value]], 'drag');
    await settled();
  }
  assert.deepEqual(calls, []);
  history.endGesture();
  await settled();
  history.undo();
  assert.deepEqual(calls, [3, 1]);
});

it('a set that is tried on reaches the app, and leaves no edit', async () => {
  const params = { speed: 1 };
  newGui().add(params, 'speed');
  await settled();
  getStore().tryOn({ name: 'Fast', values: new Map([['Controls/speed', 8]]) });
  assert.equal(params.speed, 8);
  getStore().tryOn(undefined);
  assert.deepEqual([params.speed, tweakStore.changes()], [1, {}]);
});

it('a GUI that is built again keeps its edits and its defaults', async () => {
  const params = { speed: 1 };
  newGui().add(params, 'speed');
  await settled();
  edit({ speed: 5 });
  made[0].destroy();
  assert.deepEqual(paths(), []);
  newGui().add(params, 'speed');
  await settled();
  assert.deepEqual(tweakStore.changes(), { 'Controls/speed': 5 });
  tweakStore.reset();
  assert.equal(params.speed, 1);
});

for (const [name, startWith] of [
  ['the new value', (mode) => mode],
  ['the first value', () => 'a'],
]) {
  it(`an onChange that builds the GUI again from ${name} runs once for a saved edit`, async () => {
    edit({ mode: 'b' });
    const all = [];
    const build = (mode) => {
      made.pop()?.destroy();
      all.push({ mode: startWith(mode) });
      newGui().add(all.at(-1), 'mode', ['a', 'b']).onChange(build);
    };
    build('a');
    await settled();
    assert.deepEqual([all, tweakStore.changes()], [[{ mode: 'b' }, { mode: 'b' }], { 'Controls/mode': 'b' }]);
  });
}

it('a callback that throws is reported, and the other saved edits still arrive', async (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  edit({ a: 2, b: 2 });
  const [gui, params] = [newGui(), { a: 1, b: 1 }];
  gui.add(params, 'a').onChange(() => assert.fail('on purpose'));
  gui.add(params, 'b');
  await settled();
  assert.deepEqual([params, mock.callCount()], [{ a: 2, b: 2 }, 1]);
});

it('what is not supported warns once, by name', (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  for (const gui of [newGui(), newGui()]) gui.remember({});
  assert.equal(mock.callCount(), 1);
  assert.match(mock.calls[0].arguments[0], /gui\.remember\(\) of .* is not supported/);
  for (const gui of [newGui(), newGui()]) gui.addColor({ tint: { h: 10, s: 1, v: 1 } }, 'tint');
  assert.equal(mock.callCount(), 2);
  assert.match(mock.calls[1].arguments[0], /\{ h, s, v \} of .* is not supported/);
});
