import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import { getStore } from '../../../../src/core/store.js';
import { createLink, readLink, writeTweakFile } from '../../../../src/entries/share/index.js';
import { withTweaks } from '../../../../src/entries/testing/index.js';
import { defineKind, defineTemplate, tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import * as production from '../../../../src/entries/tweaklens/production.js';
import { strip } from '../../../../src/node/transform/strip/strip.js';
import { editsAsCode } from '../../../../src/tools/tweaks/edits-as-code.js';
import { emptyStore, record } from '../../../support/fresh-store.js';
import { COMPOUNDS, declareSample } from '../../../support/kinds.js';

beforeEach(emptyStore);

const [Star, Heart] = [function Star() {}, function Heart() {}];

for (const sample of COMPOUNDS) {
  const { kind, start, edit, wrong, css, parts } = sample;
  describe(`tweak.${kind}`, () => {
    it('changes once for a set, keeps its identity otherwise, and resets', () => {
      const handle = declareSample(sample);
      const seen = record(handle);
      assert.deepEqual([handle.default, handle.css], [start, css]);
      handle.set(edit);
      const { value } = handle;
      handle.set([...edit]);
      assert.equal(declareSample({ ...sample, start: [...start] }), handle);
      assert.equal(handle.value, value);
      handle.reset();
      assert.deepEqual([seen, tweakStore.changes()], [[start, edit, start], {}]);
    });

    it("throws on a programmer's mistake, and skips one in data from outside", () => {
      for (const bad of [wrong, 5, null, ['a', 'b'], [1, NaN], { x: 1, width: 2, y: 3 }, Array(5).fill(1)])
        assert.throws(() => declareSample({ ...sample, start: bad }), /Group\/Sample(\/\w+)?: default/);
      const handle = declareSample(sample);
      assert.throws(() => handle.set(5), /Group\/Sample: /);
      for (const bad of [5, null, ['a'], { [parts[0]]: {} }])
        assert.equal(tweakStore.apply({ 'Group/Sample': bad }).rejected.length, 1);
      assert.deepEqual(handle.value, start);
    });

    it('takes a list from apply and from a test, and parts that were waiting', () => {
      withTweaks({ 'Group/Sample': edit }, () => assert.deepEqual(declareSample(sample).value, edit));
      tweakStore.apply({ 'Group/Sample': edit });
      const changes = tweakStore.changes();
      emptyStore();
      tweakStore.apply(changes);
      assert.deepEqual(declareSample(sample).value, edit);
    });
  });
}

it('a vector has the shape of its default, and limits for each part', () => {
  class Vector3 {
    isVector3 = true;
    x = 1;
    y = 2;
    z = 3;
  }
  assert.deepEqual(tweak.vector('A', new Vector3()).value, { x: 1, y: 2, z: 3 });
  const ground = tweak.vector('B', { z: 1, x: 0 }, { max: 5, z: { max: 2 }, unit: 'px' });
  ground.set({ x: 9, z: 9 });
  assert.deepEqual([ground.value, ground.css], [{ x: 5, z: 2 }, '5px 2px']);
  assert.deepEqual(tweak.vector('B', [0, 1]).value, [5, 1]);
});

it('a range never crosses, and the order of its edits does not matter', () => {
  assert.throws(() => tweak.range('R', [80, 10]), { message: 'R: default From 80 is above To 10' });
  const edit = fc.option(fc.integer({ min: -20, max: 120 }), { nil: undefined });
  const check = fc.property(fc.array(fc.tuple(fc.constantFrom('R/From', 'R/To'), edit)), (edits) => {
    emptyStore();
    const handle = tweak.range('R', [10, 80], { min: 0, max: 100 });
    const seen = record(handle);
    for (const [path, value] of edits) {
      if (value === undefined) tweakStore.reset(path);
      else tweakStore.apply({ [path]: value });
    }
    assert.ok(seen.every(([from, to]) => from <= to));
    const [{ value }, changes] = [handle, Object.entries(tweakStore.changes())];
    handle.reset();
    for (const change of changes.reverse()) tweakStore.apply(Object.fromEntries([change]));
    assert.deepEqual(handle.value, value);
  });
  fc.assert(check, { seed: 1, numRuns: 200 });
});

describe('a color that is a number', () => {
  it('takes and gives numbers, and is stored as hex', () => {
    const sky = tweak.color('Sky', 0x88ccff);
    sky.set(0xff);
    assert.deepEqual([sky.value, sky.css, tweakStore.changes()], [0xff, '#0000ff', { Sky: '#0000ff' }]);
    for (const raw of [0xff8800, '#F80', 'ff8800', '0xFF8800', '#ff8800ff']) {
      sky.reset();
      tweakStore.apply({ Sky: raw });
      assert.equal(sky.value, 0xff8800, raw);
    }
    for (const bad of [-1, 0.5, 0x1000000, 0xff8800ff, NaN]) {
      assert.throws(
        () => tweak.color('Bad', bad),
        /Bad: default .* is not a color from 0x000000 to 0xffffff/,
      );
      assert.equal(tweakStore.apply({ Sky: bad }).rejected.length, 1);
    }
  });

  it('reaches a CSS color as its hex, while the digits in a typed link stay hex digits', async () => {
    const tint = tweak.color('Tint', 'red');
    tweakStore.apply({ Tint: 0xff8800 });
    assert.equal(tint.value, '#ff8800');
    tweakStore.apply(await readLink('https://shop.test/?tl.Tint=112233'));
    assert.equal(tint.value, '#112233');
  });
});

describe('an option of any type', () => {
  it('gives the very value, and stores its label', () => {
    const icon = tweak.option('Icon', Star, { options: { Star, Heart, None: null, Unset: undefined } });
    const seen = record(icon);
    icon.set(Heart);
    assert.deepEqual([tweakStore.changes(), icon.css], [{ Icon: 'Heart' }, '']);
    for (const Icon of ['None', 'Unset', Heart]) tweakStore.apply({ Icon });
    assert.deepEqual(seen, [Star, Heart, null, undefined, Heart]);
    assert.throws(() => icon.set('Star'), /Icon: "Star" is not one of Star \(a function\), Heart/);
  });

  it('is named in a list, read by value from outside, and may be an enum', () => {
    tweakStore.apply({ A: 'Heart', B: 'Nothing', C: 1 });
    assert.equal(tweak.option('A', null, { options: [null, Star, Heart, true] }).value, Heart);
    assert.equal(tweak.option('B', 1, { options: [1, { value: null, label: 'Nothing' }] }).value, null);
    assert.equal(tweak.option('C', 0, { options: { 0: 'Low', 1: 'High', Low: 0, High: 1 } }).value, 1);
    assert.equal(tweakStore.changes().C, 'High');
  });

  it('may hold circles, and instances that look alike', () => {
    const circle = () => {
      const node = {};
      return Object.assign(node, { node });
    };
    for (const make of [circle, () => new Map()]) {
      const [a, b, c] = [make(), make(), make()];
      tweak.option('Mesh', a, { options: { a, b } }).set(b);
      assert.equal(tweak.option('Mesh', a, { options: { a, b: c } }).value, c);
    }
  });

  it('may be a part of a template, as may a color that is a number', () => {
    const light = defineTemplate({
      parts: {
        color: { kind: 'color', default: 0xffffff },
        icon: { kind: 'option', default: Star, options: { Star, Heart } },
      },
    })('Light');
    light.set({ color: 0xff0000, icon: Heart });
    assert.deepEqual(light.value, { color: 0xff0000, icon: Heart });
    assert.deepEqual(tweakStore.changes(), { 'Light/Color': '#ff0000', 'Light/Icon': 'Heart' });
  });
});

it('a picked file is left out of links and files, and a URL stays text in CSS', async () => {
  const values = { Photo: 'tweaklens-file:1/cat.png', Gap: 2 };
  assert.deepEqual(await readLink(await createLink(values, 'https://shop.test/')), { Gap: 2 });
  assert.doesNotMatch(writeTweakFile(values), /Photo/);
  tweakStore.apply(values);
  const photo = tweak.image('Photo', '/a").png');
  assert.deepEqual([photo.value, photo.css], ['/a").png', 'url("/a\\").png")']);
});

it('a monitor is no handle, and a wrong one or a wrong when throws with its path', () => {
  const stop = tweak.monitor('FPS', () => assert.fail('read'));
  assert.deepEqual([tweakStore.list(), tweakStore.get('FPS')], [[], undefined]);
  assert.match(tweakStore.apply({ FPS: 1 }).rejected[0].reason, /monitor/);
  const stopNewer = tweak.monitor('FPS', () => 1);
  stop();
  assert.equal(getStore().entries.size, 1);
  stopNewer();
  assert.equal(getStore().entries.size, 0);
  assert.throws(() => tweak.monitor('FPS', 60), { message: 'FPS: 60 is not a function' });
  assert.throws(() => tweak.monitor('FPS', Date.now, { min: 2, max: 1 }), /FPS: min 2/);
  assert.throws(() => tweak.int('Gap', 1, { when: true }), /Gap: when is true; pass a function/);
});

it('a new when on each render is no new declaration', () => {
  tweak.int('Gap', 1, { when: () => true });
  const { revision } = getStore();
  tweak.int('Gap', 1, { when: () => true });
  assert.equal(getStore().revision, revision);
});

describe('defineKind', () => {
  const list = defineKind({
    name: 'list',
    expected: 'a list of numbers',
    accepts: (value) => value.every(Number.isFinite),
    constrain: (value, { most }) => value.slice(0, most),
    check: (value, { most }) => (value.length > most ? 'the default is too long' : undefined),
    css: (value) => value.join(' '),
  });

  it('holds data, with its rules, and keeps identity', () => {
    const dashes = list('Dashes', [1, 2], { most: 3 });
    assert.equal(dashes.value, dashes.default);
    dashes.set([3, 4, 5, 6]);
    const { value } = dashes;
    tweakStore.apply({ Dashes: [3, 4, 5] });
    assert.equal(list('Dashes', [1, 2], { most: 3 }).value, value);
    assert.deepEqual([value, dashes.css, tweakStore.changes()], [[3, 4, 5], '3 4 5', { Dashes: '[3,4,5]' }]);
    for (const Dashes of ['{', 5, 'null', ['a'], undefined])
      assert.match(tweakStore.apply({ Dashes }).rejected[0].reason, /is not a list of numbers/);
    assert.throws(() => list('A', 'x'), { message: 'A: default "x" is not a list of numbers' });
    assert.throws(() => list('A', [1, 2], { most: 1 }), { message: 'A: the default is too long' });
    assert.throws(() => defineKind({}), /defineKind: pass/);
  });

  it('holds a plain value as it is', () => {
    tweakStore.apply({ Even: '4' });
    assert.equal(
      defineKind({ name: 'even', accepts: (n) => n === Math.round(n / 2) * 2 })('Even', 2).value,
      4,
    );
  });

  it('is copied as code, with the other kinds', () => {
    list('Dashes', [1], { when: () => true }).set([2]);
    tweak.color('Sky', 0).set(0xff);
    tweak.range('Fog', [1, 2], { max: 9 }).set([1, 3]);
    tweak.option('Icon', Star, { options: { Star, Heart } }).set(Heart);
    assert.deepEqual(editsAsCode(getStore()).split('\n'), [
      "list('Dashes', [2]);",
      "tweak.color('Sky', 0x0000ff);",
      "tweak.range('Fog', [1, 3], { max: 9 });",
      '// Icon: Heart',
      '',
    ]);
  });
});

for (const call of [
  "tweak.color('Secret', 0x0000ff)",
  "tweak.color('Secret', Number('255'))",
  "tweak.option('Secret', null, { options: { None: null, One: 1 } })",
  "tweak.option('Secret', Star, { options: { Star, None: null } })",
  "tweak.option('Secret', [1, 2], { options: { Small: [1, 2] } })",
  "tweak.vector('Secret', { y: 2, x: -1 }, { unit: 'px', when: () => 'Secret' })",
  "tweak.vector('Secret', [0, Math.PI], { unit: 'rad' })",
  "tweak.range('Secret', [0, 1])",
  "tweak.image('Secret', '')",
  "tweak.image('Secret', String('/a.png'))",
  `defineKind({ name: 'k', accepts: () => 'Secret', control() { return 'Secret'; }, css: (v, o) => v.n + o.unit })('Secret', { n: 1 }, { unit: 'em' })`,
]) {
  it(`${call} is the same in development, in production and once stripped`, async () => {
    const makers = await import('../../../../src/core/constant.js');
    const body = `const handle = ${call}; report(handle, tweak.monitor('Secret/Monitor', () => 'Secret'));`;
    const run = (code, api) => {
      let outcome;
      const report = ({ value, css }, stop) => (outcome = [value, css, stop()]);
      new Function('{ tweak, defineKind }', 'makers', 'Star', 'report', code)(api, makers, Star, report);
      return outcome;
    };
    const source = `import { tweak, defineKind } from 'tweaklens'; import { Star } from './star.js'; ${body}`;
    const stripped = strip(source, 'app.js', 'makers')
      .text.toString()
      .replace(
        /import (\{[^}]*\}) from "makers"/,
        (_all, names) => `const ${names.replaceAll(' as ', ': ')} = makers`,
      )
      .replace(/import [^;]*;|export \{\};/g, '');
    assert.doesNotMatch(stripped, /Secret|tweak\./);
    const live = run(body, { tweak, defineKind });
    assert.deepEqual([run(body, production), run(stripped, production)], [live, live]);
  });
}
