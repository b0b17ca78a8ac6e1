import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { defineTemplate, tweak, tweakStore } from '../../../src/entries/tweaklens/index.js';
import * as production from '../../../src/entries/tweaklens/production.js';
import { emptyStore, record } from '../../support/fresh-store.js';
import { KINDS } from '../../support/kinds.js';

beforeEach(emptyStore);

const TILT = {
  parts: { x: { kind: 'float', default: 0, min: -45, max: 45 }, y: { kind: 'float', default: 0 } },
  derive: ({ x, y }) => ({ angle: Math.hypot(x, y) }),
  css: ({ x, y }) => `rotateX(${x}deg) rotateY(${y}deg)`,
};

describe('templates', () => {
  it('have the documented defaults and CSS', () => {
    assert.deepEqual(tweak.animation('A').value, { duration: 300, delay: 0, easing: 'ease' });
    assert.equal(tweak.animation('A', { duration: 200, easing: 'ease-out' }).css, '200ms ease-out 0ms');
    assert.equal(tweak.shadow('B', { y: 4, blur: 12 }).css, '0px 4px 12px 0px #00000033');
    assert.equal(tweak.insets('C', { top: 1, right: 2, bottom: 3, left: 4 }).css, '1px 2px 3px 4px');
    assert.match(tweak.spring('D', { duration: 450 }).css, /^450ms linear\(0, [\d., ]+, 1\) 0ms$/);
  });

  it('keep their value the same object until a part changes', () => {
    const enter = tweak.spring('Enter', { bounce: 0.3 });
    const seen = record(enter);
    tweak.spring('Enter', { bounce: 0.3 });
    enter.set({ bounce: 0.3 });
    assert.equal(enter.value, seen[0]);
    enter.set({ bounce: 0.5, duration: 400 });
    assert.equal(seen.length, 2);
    assert.deepEqual(tweakStore.changes(), { 'Enter/Duration': 400, 'Enter/Bounce': 0.5 });
    assert.equal(enter.default.bounce, 0.3);
  });

  it('show a new default of one part and keep the edit of another', () => {
    const shadow = tweak.shadow('S', { y: 4 });
    shadow.set({ x: 2 });
    assert.equal(tweak.shadow('S', { y: 9 }), shadow);
    assert.equal(shadow.css, '2px 9px 0px 0px #00000033');
  });

  it('clamp only what is impossible', () => {
    const [fade, shadow, enter] = [tweak.animation('A'), tweak.shadow('B'), tweak.spring('C')];
    fade.set({ duration: 9000 });
    shadow.set({ blur: -3, x: -400 });
    enter.set({ duration: -1, bounce: 4 });
    assert.deepEqual([fade.value.duration, shadow.value.blur, shadow.value.x], [9000, 0, -400]);
    assert.deepEqual([enter.value.duration, enter.value.bounce], [0, 0.99]);
    assert.doesNotMatch(enter.css, /NaN|Infinity/);
  });

  it('name a wrong part, and change nothing', () => {
    const fade = tweak.animation('Fade');
    assert.throws(
      () => fade.set({ duration: 5, easing: 'cubic-bezier(2, 0, 0, 1)' }),
      /Fade\/Easing: .* is not an easing/,
    );
    assert.throws(() => fade.set({ speed: 2 }), /Fade: .* any of duration, delay, easing; got "speed"/);
    assert.throws(() => tweak.shadow('S', { blur: -1 }), { message: 'S/Blur: default -1 is below min 0' });
    assert.deepEqual(tweakStore.changes(), {});
  });

  it("can be an app's own", () => {
    const tilt = defineTemplate(TILT)('Tilt', { x: 4 });
    tilt.set({ y: 3 });
    assert.deepEqual(tilt.value, { x: 4, y: 3, angle: 5 });
    tilt.set({ ...tilt.value, x: 90 });
    assert.equal(tilt.css, 'rotateX(45deg) rotateY(3deg)');
    assert.throws(() => defineTemplate({ parts: { x: { kind: 'number' } } }), /the kind of "x" is "number"/);
  });

  it('survive a derive that throws on data from outside', (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    const config = defineTemplate({
      parts: { json: { kind: 'string', default: '1' } },
      derive: ({ json }) => ({ parsed: JSON.parse(json) }),
    })('Config');
    tweakStore.apply({ 'Config/Json': '{' });
    assert.deepEqual(config.value, { json: '{', parsed: 1 });
    assert.equal(logged.mock.callCount(), 1);
  });
});

describe('a spring', () => {
  const pointsOf = (parts) => tweak.spring('S', parts).value.easing.slice(7, -1).split(',').map(Number);

  for (const bounce of [0, 0.2, 0.5, 0.95]) {
    it(`with bounce ${bounce} overshoots as its damping ratio says, and settles at its end`, () => {
      const points = pointsOf({ bounce });
      const ratio = 1 - bounce;
      const overshoot = bounce ? Math.exp((-Math.PI * ratio) / Math.sqrt(1 - ratio ** 2)) : 0;
      assert.ok(Math.abs(Math.max(...points) - 1 - overshoot) < 0.02);
      const lastOutside = points.findLastIndex((point) => Math.abs(point - 1) > 0.0012) / points.length;
      assert.ok(lastOutside > 0.8 && lastOutside < 0.99, `settles at ${lastOutside}`);
    });
  }

  it('starts at its velocity, in distances per second', () => {
    const first = (velocity) =>
      pointsOf({ duration: 1000, velocity })[1] * (pointsOf({ duration: 1000, velocity }).length - 1);
    assert.ok(Math.abs((first(10) - first(-10)) / 20 - 1) < 0.2);
  });
});

describe('in production', () => {
  const declarations = [
    ...KINDS.map(
      ({ kind, start, options }) =>
        (api) =>
          api.tweak[kind](kind, start, options),
    ),
    ...['animation', 'spring', 'shadow', 'insets'].map((name) => (api) => api.tweak[name](name)),
    (api) => api.tweak.spring('custom', { bounce: 0.6, velocity: 3, delay: undefined }),
    (api) => api.defineTemplate(TILT)('tilt', { x: 4 }),
  ];

  it('each tweak has the value and CSS that it has in development', () => {
    for (const declare of declarations) {
      const [live, inert] = [declare({ tweak, defineTemplate }), declare(production)];
      assert.deepEqual(
        [inert.value, inert.default, inert.css, inert.path],
        [live.value, live.default, live.css, ''],
      );
    }
  });

  it('listeners act once, and nothing else acts', async () => {
    const gap = production.tweak.int('Gap', 8);
    const seen = record(gap);
    const target = {};
    gap.bind(target, 'gap');
    production.subscribeAll([gap, gap], (...values) => seen.push(values));
    gap.set(1);
    await production.tweak.action('Go', () => seen.push('ran')).run();
    assert.deepEqual([seen, target, gap.value], [[8, [8, 8]], { gap: 8 }, 8]);
    assert.deepEqual([production.tweakStore.list(), production.tweakStore.changes()], [[], {}]);
  });
});
