import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ObjectOutline } from '../../../../src/page/objects/object-outline.js';
import { summarize } from '../../../../src/page/objects/summary.js';

function explore(value) {
  const outline = new ObjectOutline(['it']);
  const rows = () => outline.rows([{ id: 'it', name: 'it', held: { value } }]);
  const row = (name) => rows().findLast(({ member }) => member.name === name);
  const lines = () =>
    rows()
      .slice(1)
      .map(({ member, held }) => (held ? `${member.name}: ${summarize(held.value)}` : member.name));
  return { outline, row, lines };
}

it('an array of a million items opens in pages', () => {
  const { outline, row, lines } = explore(Array.from({ length: 1e6 }, (_, index) => index * 2));
  assert.equal(lines().length, 101);
  outline.toggle(row('[990000 … 999999]'));
  outline.toggle(row('[999900 … 999999]'));
  assert.deepEqual([lines().length, ...lines().slice(-2)], [301, '999999: 1999998', 'length: 1000000']);
});

it('maps, sets, typed arrays and symbols show what they hold', () => {
  assert.deepEqual(
    explore(
      new Map([
        ['a', 1],
        [{}, 2n],
      ]),
    ).lines(),
    ['"a": 1', '{…} → 2n'],
  );
  assert.deepEqual(explore(new Set([-0.5, null])).lines(), ['0: -0.5', '1: null']);
  assert.deepEqual(explore(Uint8Array.of(7)).lines(), ['0: 7']);
  assert.deepEqual(explore({ [Symbol('s')]: new Date(0), [Symbol('s')]: /a/ }).lines(), [
    'Symbol(s): 1970-01-01T00:00:00.000Z',
    'Symbol(s): /a/',
  ]);
  assert.equal(
    explore(new Set(Array(250).keys()))
      .lines()
      .at(-1),
    '[200 … 249]',
  );
});

it('looking runs no getter, no toString and no get trap', () => {
  const ran = [];
  const spy = (name) => () => (ran.push(name), name);
  class Sly {
    static get name() {
      return spy('name')();
    }
    get [Symbol.toStringTag]() {
      return spy('tag')();
    }
    get size() {
      return spy('size')();
    }
    toString = spy('toString');
  }
  const traps = { get: spy('trap') };
  for (const value of [
    new Sly(),
    ...[{ a: 1 }, [1], new Map(), new Error('x'), () => 1].map((target) => new Proxy(target, traps)),
  ]) {
    assert.ok(explore({ value }).lines().length + explore(value).lines().length > 0);
  }
  assert.deepEqual(ran, []);
});

it('a revoked proxy and an endless prototype chain are survived', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  assert.equal(summarize(proxy), '(cannot be read)');
  assert.match(explore(proxy).row('it').error, /TypeError/);
  const endless = () => new Proxy({}, { getPrototypeOf: endless });
  assert.equal(summarize(endless()), '{…}');
});

it('an edit keeps a string a string, reads literals, and reports a refusal', () => {
  const target = {
    text: 'a',
    lines: 'a\nb',
    big: 1n,
    flag: true,
    set locked(_) {
      throw new RangeError('locked');
    },
  };
  const { outline, row } = explore(target);
  for (const [name, text] of [
    ['text', '5'],
    ['lines', '"c\\nd"'],
    ['big', '2'],
    ['flag', 'null'],
  ])
    assert.ok(outline.edit(row(name), text));
  assert.deepEqual([target.text, target.lines, target.big, target.flag], ['5', 'c\nd', 2n, null]);
  assert.equal(outline.edit(row('locked'), '1'), false);
  assert.equal(row('locked').error, 'RangeError: locked');
  assert.equal(explore(Object.freeze({ a: 1 })).row('a').member.set, undefined);
});
