import assert from 'node:assert/strict';
import { it } from 'node:test';
import { secret } from '../../../../src/entries/debug/index.js';
import { format, textOf } from '../../../../src/page/log/format.js';
import { addLine, CAPACITY, clearLog, log } from '../../../../src/page/log/log.js';
import { nudge, splitAtNumbers } from '../../../../src/tools/console/prompt.js';

const cycle = {};
cycle.self = cycle;
const circular = new Error('Round');
circular.cause = circular;

for (const [args, expected] of [
  [['%s has %d of %f, 100%%', 'a', 2.7, '1.5x', 'more'], 'a has 2 of 1.5, 100% more'],
  [['%cred%c %o %s', 'color: red', '', 'text'], 'red "text" %s'],
  [['100%% %s'], '100%% %s'],
  [['%d', Symbol('s'), 1n, -0, undefined], 'NaN 1n -0 undefined'],
  [
    [
      {
        a: 1,
        get b() {
          return assert.fail();
        },
      },
      [1, 'x'],
      cycle,
    ],
    '{a: 1, b: (…)} [1, "x"] {self: {…}}',
  ],
  [[new Array(1e6), new Map([[1, 2]]), Object.create(null)], '(1000000) […] Map(1) {1: 2} {}'],
  [[], ''],
  [['\x1b[1;31merror\x1b[0m\x1b[2K at', '\x1b[38;5;208mx'], 'error at x'],
  [
    [new Error('Top', { cause: new TypeError('Mid', { cause: 'offline' }) })],
    'Error: Top\nCaused by: TypeError: Mid\nCaused by: offline',
  ],
  [
    [new AggregateError([new Error('One'), 2], 'All')],
    'AggregateError: All\nCaused by: Error: One\nCaused by: 2',
  ],
  [[circular], 'Error: Round'],
]) {
  it(`a line reads ${expected}`, () => assert.equal(textOf(format({ args })), expected));
}

it('a private value is shown, and masked in a copy wherever it lies', () => {
  const card = secret(4242);
  const args = ['%d', card, card, { in: [card] }, `${card}`];
  assert.match(textOf(format({ args })), /^4242 4242 /);
  assert.equal(textOf(format({ args }, { toCopy: true })), '<private> <private> {in: [<private>]} <private>');
});

it('the buffer folds repeats, stays bounded, and counts what it drops', () => {
  clearLog();
  for (let number = 0; number < 100_000; number++) addLine('info', 'a', [number]);
  addLine('info', 'a', [99_999]);
  const { lines, dropped } = log();
  assert.ok(lines.length <= CAPACITY);
  assert.deepEqual([lines.length + dropped, lines.at(-1).count, lines[0].args], [100_000, 2, [dropped]]);
});

it('numbers in code are found outside strings and names, and move by their last digit', () => {
  const numbers = (code) => splitAtNumbers(code).filter((_, at) => at % 2);
  assert.deepEqual(numbers(`f(-1.50, x2, $0, "3 \\" 4", 0x10, 1e3, a - 7, .5)`), ['-1.50', '7', '.5']);
  assert.deepEqual(
    [nudge('f(0.10)', 1, 5), nudge('f(-1)', 1, 3), nudge('a-1', 1, -2)],
    ['f(0.15)', 'f(2)', 'a- -1'],
  );
});

it('a line shows each kind of object as it was, and runs none of its code', () => {
  class Cart {
    total = 1234;
    get tax() {
      return assert.fail();
    }
  }
  const plain = Object.defineProperty({ total: 1234, items: [1] }, 'tax', {
    get: assert.fail,
    enumerable: true,
  });
  const args = [
    plain,
    new Cart(),
    [1, 2],
    new Map([['a', 1]]),
    new Set([1]),
    new Date(0),
    Object.freeze({ a: 1 }),
  ];
  const line = addLine('info', 'a', args);
  [plain.total, args[1].total] = [9, 9];
  for (const list of [plain.items, args[2]]) list.push(3);
  for (const collection of [args[3], args[4]]) collection.clear();
  args[5].setTime(5e12);
  assert.equal(
    textOf(format(line)),
    '{total: 1234, items: Array(1), tax: (…)} Cart {total: 1234} [1, 2] Map(1) {"a": 1} Set(1) {1} 1970-01-01T00:00:00.000Z {a: 1}',
  );
  assert.equal(format(line)[0].object, plain);
  assert.match(textOf(format(addLine('info', 'a', args))), /^\{total: 9, items: Array\(2\)/);
  assert.equal(line.count, 1);
});

it('a private value stays masked in a snapshot and in a table', () => {
  const rows = [{ card: secret(4242) }, secret({ pin: 1 })];
  const copied = (method) =>
    textOf(format(addLine('info', 'a', [rows], undefined, method), { toCopy: true }));
  assert.equal(copied('log'), '[{card: <private>}, <private>]');
  assert.equal(copied('table'), '\n(index)\tcard\tValue\n0\t<private>\t\n1\t\t<private>');
});

it('a table has the columns that were asked for, and is cut at 100 rows', () => {
  const tableOf = (...args) => format(addLine('info', 'a', args, undefined, 'table'))[0].table;
  assert.deepEqual(tableOf({ x: { a: 1, b: 'two' } }, ['b']), [
    ['(index)', 'b'],
    ['x', '"two"'],
  ]);
  const long = tableOf(Array.from({ length: 20_000 }, (_, n) => ({ n })));
  assert.deepEqual([long.length, long[100], long[101]], [102, ['99', '99'], ['…']]);
  assert.equal(tableOf('text'), undefined);
});
