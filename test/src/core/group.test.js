import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import fc from 'fast-check';
import { getStore } from '../../../src/core/store.js';
import { tweak, tweakStore } from '../../../src/entries/tweaklens/index.js';
import * as production from '../../../src/entries/tweaklens/production.js';
import { literalPaths } from '../../../src/node/transform/literal-paths.js';
import { hiddenPaths } from '../../../src/tools/tweaks/conditions.js';
import { emptyStore, record } from '../../support/fresh-store.js';

beforeEach(emptyStore);

const declareCard = (replay = () => {}) =>
  tweak.group('Card', {
    gap: 8,
    tint: '#fff',
    compact: false,
    radius: { value: 12, min: 0, max: 64 },
    text: { size: 14, font: 'tan' },
    replay,
  });
const CARD = { gap: 8, tint: '#fff', compact: false, radius: 12, text: { size: 14, font: 'tan' } };

const kindsByPath = () =>
  Object.fromEntries(
    [...getStore().entries.values()].map((entry) => [
      entry.path,
      entry.cell?.declaration.kind.name ?? entry.options.compound ?? entry.shape,
    ]),
  );

it('each part is a tweak whose kind follows its value', () => {
  assert.deepEqual(declareCard().value, CARD);
  tweak.group('More', {
    at: [1, 2],
    ends: { value: [1, 2], min: 0, max: 5 },
    offset: { value: { x: 1, y: 2 } },
    pad: { value: [1, 2], min: 0, max: 5, kind: 'vector' },
    sky: { value: 0x88ccff, kind: 'color' },
    count: { value: 2, kind: 'int' },
    mode: { value: null, options: { None: null, Round: Math.round } },
  });
  assert.deepEqual(kindsByPath(), {
    ...{ 'Card/Gap': 'float', 'Card/Tint': 'color', 'Card/Compact': 'bool', 'Card/Radius': 'float' },
    ...{ 'Card/Text/Size': 'float', 'Card/Text/Font': 'string', 'Card/Replay': 'action' },
    ...{ 'More/At': 'vector', 'More/Ends': 'range', 'More/Offset': 'vector', 'More/Pad': 'vector' },
    ...{ 'More/Sky': 'color', 'More/Count': 'int', 'More/Mode': 'option' },
  });
});

it('changes once for a set or a batch, and keeps the identity of what has not changed', () => {
  const card = declareCard();
  const seen = record(card);
  card.set({ gap: 9, radius: 99 });
  tweakStore.apply({ 'Card/Tint': 'red', 'Card/Compact': true });
  assert.deepEqual(seen, [
    CARD,
    { ...CARD, gap: 9, radius: 64 },
    { ...CARD, gap: 9, radius: 64, tint: 'red', compact: true },
  ]);
  assert.equal(seen[2].text, seen[0].text);
  assert.equal(declareCard(), card);
  assert.equal(card.value, seen[2]);
  card.reset();
  assert.deepEqual([seen.length, card.value, card.default, tweakStore.changes()], [4, CARD, CARD, {}]);
});

it('takes edits that were waiting, runs its newest action, and removes all its rows', async () => {
  tweakStore.apply({ 'Card/Text/Size': 20 });
  const runs = [];
  declareCard(() => runs.push('old'));
  const card = declareCard(() => runs.push('new'));
  await tweakStore.get('Card/Replay').run();
  card.dispose();
  assert.deepEqual([card.value.text.size, runs, tweakStore.list()], [20, ['new'], []]);
});

it('a wrong declaration throws with its path, and a wrong set changes nothing', () => {
  const loop = {};
  loop.again = loop;
  for (const [parts, message] of [
    [5, /^G: 5 is not a plain object/],
    [{ a: null }, /^G\/A: default null is no number/],
    [{ a: new Date() }, /^G\/A: .* is not a plain object.*\{ value: … \}/],
    [{ a: { b: { value: 9, max: 1 } } }, /^G\/A\/B: default 9 is above max 1/],
    [{ a: { value: 1, kind: 'toString' } }, /^G\/A: .toString. is not a kind/],
    [{ a: 1, A: 2 }, /^G\/A: both a and A/],
    [loop, /the group holds itself/],
  ])
    assert.throws(() => tweak.group('G', parts), { message });
  const card = declareCard();
  assert.throws(() => card.set({ gap: 1, text: { size: 'big' } }), /Card\/Text\/Size: /);
  assert.throws(() => card.set({ gap: 1, gab: 2 }), /Card: expected an object with any of gap/);
  assert.deepEqual(tweakStore.changes(), {});
});

it('bind with no key assigns each part, and again only when that part changes', () => {
  const material = {};
  const group = tweak.group('Material', { visible: true, opacity: 1, repeat: [1, 2] });
  const stop = group.bind(material);
  material.visible = 'the app’s own';
  group.set({ opacity: 0.5 });
  stop();
  group.set({ visible: false });
  assert.deepEqual(material, { visible: 'the app’s own', opacity: 0.5, repeat: [1, 2] });
});

it('its `when` and `reload` hold for every part', () => {
  let [isOn, hasMore] = [false, false];
  tweak.group('Fog', { near: 1, far: { value: 9, when: () => hasMore } }, { when: () => isOn, reload: true });
  assert.deepEqual(hiddenPaths(getStore()), ['Fog/Near', 'Fog/Far']);
  isOn = true;
  assert.deepEqual(hiddenPaths(getStore()), ['Fog/Far']);
  hasMore = true;
  assert.deepEqual([hiddenPaths(getStore()), tweakStore.get('Fog/Far').options.reload], [[], true]);
});

const { parts } = fc.letrec((tie) => ({
  parts: fc.dictionary(
    fc.constantFrom('a', 'b', 'x', 'y', 'kind', 'options', '--c'),
    fc.oneof(
      { depthSize: 'small' },
      fc.constantFrom(
        ...[0, 1.5, true, '', '#fff', [1, 2], () => 1],
        ...[
          { value: 0, unit: 'px' },
          { value: 255, kind: 'color' },
          { value: '/a.png', kind: 'image' },
        ],
        ...[
          { value: { x: 1, y: 2 }, unit: 'em' },
          { value: null, options: [null, 1] },
        ],
        ...[{ x: 1, y: 2 }].map((value) => ({ value, options: { One: value } })),
      ),
      tie('parts'),
    ),
    { maxKeys: 4, noNullPrototype: true },
  ),
}));

it('has the same value in production, and binds the same', () => {
  const style = Object.create({
    getPropertyPriority() {},
    setProperty(key, css) {
      this[key] = css;
    },
  });
  const outcome = (group) => {
    const targets = [{}, Object.create(style), {}];
    group.bind(targets[0]);
    group.bind(targets[1]);
    group.bind(targets[2], 'all');
    return [group.value, group.default, group.css, record(group), targets];
  };
  const check = fc.property(parts, (given) => {
    emptyStore();
    assert.deepEqual(outcome(production.tweak.group('G', given)), outcome(tweak.group('G', given)));
  });
  fc.assert(check, { seed: 3, numRuns: 100 });
});

it('a hot reload knows the paths of its parts', () => {
  const code = `import { tweak } from 'tweaklens';
    tweak.group('Card', { gap: 8, 'a b': [1, 2], radius: { value: f({ no: 1 }), min: 0 }, text: { size }, go() { x({ no: 1 }) } });`;
  assert.deepEqual(
    literalPaths(code),
    ['Gap', 'A b', 'Radius', 'Text', 'Text/Size', 'Go'].map((name) => `Card/${name}`),
  );
});
