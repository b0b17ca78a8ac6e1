// The same programs on the real leva, on the drop-in and on its production twin.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { openApp } from '../../../support/app.js';

const script = `
  import { createRoot } from 'react-dom/client';
  import { flushSync } from 'react-dom';
  import * as real from 'leva';
  import * as ours from 'tweaklens/leva';
  import * as inert from './src/entries/leva/production.ts';
  import { run } from './test/src/page/leva/programs.js';
  const newRoot = () => createRoot(document.createElement('div'));
  flushSync(() => newRoot().render(<real.Leva hidden />));
  const inStore = (leva) => (path, value) => leva.levaStore.setValueAtPath(path, value, true);
  function inRow(path, value) {
    const row = tweakStore.get(path.replaceAll('.', '/'));
    row.set(value);
  }
  window.runAll = (program) => [run(real, inStore(real), program), run(ours, inRow, program), run(inert, inStore(inert), program)];
  window.callAll = (code) => [real, ours, inert].map((leva) => {
    const log = [];
    const use = new Function('leva', 'log', 'with (leva) ' + code);
    let last;
    const App = () => void (last = use(leva, (...all) => void log.push(all)));
    const root = newRoot();
    flushSync(() => root.render(<App />));
    // leva would render again a moment later.
    flushSync(() => (last?.then?.(), root.render(<App />)));
    return JSON.stringify([last, log], (_, value) => (value === undefined ? 'undefined' : value));
  });`;

const whole = fc.integer({ min: -30, max: 30 });
const small = fc.integer({ min: 0, max: 10 });
const wrong = fc.constantFrom('nope', null);
const color = fc.constantFrom('#123456', '#f80', 'tomato', 'rgb(1, 2, 3)', 'hsl(120, 50%, 50%)', '#ff000080');
const colorObject = fc.constantFrom(
  { r: 9, g: 8, b: 7 },
  { r: 1, g: 2, b: 3, a: 0.5 },
  { h: 200, s: 50, l: 40 },
);
const xy = fc.record({ x: small, y: small }, { noNullPrototype: true });

/** For each kind: its inputs, what a person may enter, and what else `set` may get. */
const KINDS = {
  plain: [whole.map((value) => ({ value })), whole, fc.constantFrom('4.5', 'nope')],
  limited: [
    whole.map((value) => ({ value, min: 0, max: 20, step: 1 })),
    whole,
    fc.constantFrom(0.25, 'nope'),
  ],
  follows: [small.map((value) => ({ value })), small, whole],
  unit: [small.map((value) => ({ value: `${value}px`, max: 8 })), small, fc.constantFrom('3em', 99)],
  flag: [fc.boolean().map((value) => ({ value })), fc.boolean(), wrong],
  text: [fc.constantFrom({ value: 'Hello' }, { value: '' }), fc.constantFrom('a', 'red', ''), whole],
  color: [fc.oneof(color, colorObject).map((value) => ({ value })), color, fc.oneof(colorObject, wrong)],
  list: [
    fc.constantFrom(
      { options: ['a', 'b', 3] },
      { value: 'b', options: ['a', 'b', 3] },
      { value: 'z', options: ['a', 3] },
    ),
    fc.constantFrom('a', 3),
    wrong,
  ],
  map: [
    fc.constant({ value: 4, options: { Low: 1, High: 4, None: null } }),
    fc.constantFrom(1, 4, null),
    whole,
  ],
  triple: [
    fc.tuple(small, small, small).map((value) => ({ value, min: 0, max: 10 })),
    fc.tuple(whole, whole, whole),
    fc.constantFrom({ y: 99 }, ['nope', 1, 2]),
  ],
  point: [xy.map((value) => ({ value, x: { max: 10 } })), xy, fc.constantFrom({ x: 99 }, [1, 2])],
  size: [
    fc.constant({ value: { width: 1, height: 2 } }),
    small.map((width) => ({ width })),
    fc.constant([3, 4]),
  ],
  interval: [
    fc.constant({ value: [2, 8], min: 0, max: 10 }),
    fc.constantFrom([1, 3], [4, 99]),
    fc.constantFrom({ min: 9 }, { max: 5 }, [-5, 5]),
  ],
};

const control = fc.constantFrom(...Object.keys(KINDS)).chain((kind) =>
  fc.record({
    kind: fc.constant(kind),
    input: KINDS[kind][0],
    hears: fc.constantFrom(false, false, true, 'and returns'),
    isInFolder: fc.boolean(),
    isConditional: fc.boolean(),
  }),
);

const program = fc.array(control, { minLength: 1, maxLength: 5 }).chain((controls) => {
  const all = controls.map((one, at) => ({
    ...one,
    key: `c${at}`,
    path: one.isInFolder ? `f${at}.c${at}` : `c${at}`,
  }));
  const about = (make) => fc.constantFrom(...all).chain(make);
  const entry = about(({ key, kind }) => fc.oneof(...KINDS[kind].slice(1)).map((value) => [key, value]));
  const step = fc.oneof(
    fc.array(entry, { minLength: 1, maxLength: 2 }).map((entries) => ['set', Object.fromEntries(entries)]),
    { weight: 2, arbitrary: about(({ path, kind }) => KINDS[kind][1].map((value) => ['edit', path, value])) },
    about(({ key }) => fc.constant(['get', key])),
    fc
      .constantFrom({ count: 0 }, { count: 1 }, { count: 2 }, { turn: 0 }, { turn: 1 })
      .map((next) => ['render', next]),
  );
  return fc.record({
    controls: fc.constant(all),
    isStrict: fc.boolean(),
    steps: fc.array(step, { minLength: 3, maxLength: 12 }),
  });
});

it('generated programs get the same values and callbacks', async () => {
  const page = await openApp({ script });
  let changes = 0;
  for (const [at, { controls, ...rest }] of fc.sample(program, { seed: 17, numRuns: 120 }).entries()) {
    const name = `P${at}`;
    const inputs = controls.map(({ key, kind, input, hears, isInFolder, isConditional }) => {
      const one = {
        key,
        input,
        hears,
        follows: kind === 'follows',
        showsIf: isConditional && `${name}.${controls[0].path}`,
      };
      return isInFolder ? { key: key.replace('c', 'f'), inner: [one] } : one;
    });
    const given = JSON.stringify({ name, inputs, ...rest });
    const [real, ours, inert] = await page.evaluate(`runAll(${given})`);
    assert.deepEqual(ours, real, given);
    assert.deepEqual(inert, real, given);
    changes += real.filter((line) => line[0] === 'onChange' && !line[4]).length;
  }
  assert.ok(changes > 50, `only ${changes} changes were heard`);
});

/** Each is the body of a component. What it returns as `then` runs once it is mounted. */
const PICKED = [
  "return useControls({ a1: 1, a2: true, a3: 'Hi', a4: '#f00', a5: 'red', a6: [1, 2], a7: { x: 1, y: 2, z: 3 }, a8: '10' })",
  "return useControls({ b1: { r: 1, g: 2, b: 3, label: 'B' }, b2: { h: 1, s: 2, v: 3 }, b3: 'rgba(1,2,3,0.5)', b4: '2 apples' })",
  "return useControls({ c1: { value: '#f00', type: LevaInputs.STRING }, c2: { image: undefined }, c3: { image: '/a.png' } })",
  'return useControls({ d1: { value: 1, disabled: true }, d2: { value: 1, optional: true }, d3: { value: 1, optional: true, disabled: true } })',
  'return useControls({ e1: [1, 2, 3, 4], e2: { a: "b" }, e3: { value: [99, 0], max: 1 }, e4: { value: 99, max: 1 } })',
  'return useControls({ f1: 1, f: folder({ f1: 2, g: folder({ f2: 3 }, { collapsed: true }) }) })',
  'return useControls({ g1: button(() => log(1)), g2: buttonGroup({ a: log }), g3: monitor(() => 1), g4: 1 })',
  'return [useControls({ h1: 1 }, []), useControls("H", { h1: 2 }, { collapsed: true }), useControls("H", { h2: 3 }, { order: 1 }, [1])]',
  'return [useControls({ i1: 1 }), useControls({ i1: 2 })]',
  '{ const [values, set] = useControls(() => ({ j1: 1, j2: [1, 2] })); return { values, then: () => set({ j1: (old) => old + 1 }) } }',
  '{ const [values, set] = useControls(() => ({ k1: { value: 1, onChange: (value) => (log(value), value > 1 && set({ k2: value * 2 })) }, k2: 0 })); return { values, then: () => set({ k1: 4 }) } }',
  '{ const [a, b] = [useCreateStore(), useCreateStore()]; return { values: [useControls({ l: 1 }, { store: a }), useControls({ l: 2 }, { store: b })], then: () => b.set({ l: 5 }, false) } }',
  "return { values: useControls('M', { m: 1, n: 2 }), then: () => (levaStore.set({ 'M.m': 3 }, false), levaStore.disableInputAtPath('M.n', true), log(levaStore.get('M.m'), levaStore.getInput('M.n').key)) }",
];

it('picked programs get the same values and callbacks', async () => {
  const page = await openApp({ script });
  for (const code of PICKED) {
    const [real, ours, inert] = await page.evaluate((given) => window.callAll(given), code);
    assert.deepEqual([ours, inert], [real, real]);
  }
});
