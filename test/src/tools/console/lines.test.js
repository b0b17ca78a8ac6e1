import assert from 'node:assert/strict';
import { it } from 'node:test';
import { secret } from '../../../../src/entries/debug/index.js';
import { format, textOf } from '../../../../src/page/log/format.js';
import { addLine, CAPACITY, log } from '../../../../src/page/log/log.js';
import { nudge, splitAtNumbers } from '../../../../src/tools/console/prompt.js';

const cycle = {};
cycle.self = cycle;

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
  [[new Array(1e6), new Map([[1, 2]]), Object.create(null)], 'Array(1000000) Map(1) {}'],
  [[], ''],
]) {
  it(`a line reads ${expected}`, () => assert.equal(textOf(format(args)), expected));
}

it('a private value is shown, and masked in a copy wherever it lies', () => {
  const card = secret(4242);
  const args = ['%d', card, card, { in: [card] }, `${card}`];
  assert.match(textOf(format(args)), /^4242 4242 /);
  assert.equal(textOf(format(args, { toCopy: true })), '<private> <private> {in: [<private>]} <private>');
});

it('the buffer folds repeats, stays bounded, and counts what it drops', () => {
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
