import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { fromEditable } from '../../../../src/page/objects/summary.js';
import { readNumber } from '../../../../src/page/typing/typed-number.js';
import { emptyStore } from '../../../support/fresh-store.js';

const INT = { whole: true };
const MS = { whole: true, unit: 'ms' };
const PX = { unit: 'px' };
const read = (text, context) => readNumber(text, { locale: 'en', ...context });

for (const [context, expected, ...texts] of [
  [
    INT,
    1000,
    '1,000',
    '1 000',
    '1\u00a0000',
    '1\u202f000',
    "1'000",
    '1’000',
    '1_000',
    '١٬٠٠٠',
    '1e3',
    '1,000.00',
  ],
  [INT, 100_000, '1,00,000', '१,००,०००', '100,000'],
  [INT, 2000, '1,000*2'],
  [INT, 112.5, '100 * 1.125'],
  [{ ...INT, locale: 'de' }, 1500, '1.500', '1,500'],
  [{}, 1_000_000, '1.000.000', '1,000,000'],
  [{}, 1000.5, '1.000,5', '1,000.5', '1 000,5', "1'000.5"],
  [
    {},
    0.5,
    '0,5',
    ',5',
    '0,500',
    '٠٫٥',
    '０．５',
    '0.5f',
    '.5F',
    '1/2',
    '5e-1',
    '"0.5"',
    'opacity: .5 !important;',
  ],
  [{}, 1.5, '1.500', 'const scale: number = 1.5; // large', '"scale": 1.5,'],
  [{}, 12, '24/2', '24 ÷ 2', '3×4', '2 + 2 * 5', '(2+2)*3', '=20-8', '۱۲', '๑๒', '𝟙𝟚', '0xC', '12.', '+12'],
  [{}, -5, '−5', '–5', '\u200e-5', '5 - 10', '5 * -1'],
  [{}, 0.3, '0.1+0.2'],
  [{}, 1.1e21, '1.1e21'],
  [{}, 0.1234567890123456, '0.1234567890123456'],
  [PX, 12, '12px;', '12 PX', '--gap: 12px; /* was 8 */', 'calc(4px * 3)'],
  [{ ...PX, sizes: { px: 1, rem: 16 } }, 24, '1.5rem', '1rem + 8px'],
  [MS, 300, '0.3s', '300ms', '0,3 s', '0.1s + 200'],
  [MS, 1250, '1.250s', '1,250ms'],
  [{ unit: 's' }, 0.3, '300ms'],
  [{ unit: 'deg' }, 180, '0.5turn', '180°'],
  [{ unit: '%' }, 50, '50%', '50 %', '٥٠٪'],
  [{ unit: '×' }, 2, '2x', '2×', '200%'],
  [{ unit: 'px/s' }, 40, '40 px/s'],
  [{ isRatio: true }, 0.5, '50%'],
]) {
  it(`${texts.join('  ')} in ${JSON.stringify(context)} is ${expected}`, () => {
    for (const text of texts) {
      const { value, note } = read(text, context);
      assert.deepEqual([text, value, note], [text, expected, undefined]);
    }
  });
}

for (const [context, message, ...texts] of [
  [{}, /can mean 1000 or 1\./, '1,000', '-1,000'],
  [INT, /can mean/, '1.000', '1.500', '1.000*2', '1,500*2'],
  [MS, /can mean/, '1,500s'],
  [PX, /in px. This row cannot convert/, '1.5rem', '0.3s', '50%', '12pt', '2constructor'],
  [{}, /a number without/, '0.3s', '50%', '2k'],
  [INT, /too large/, '1/0', '9007199254740993'],
  [MS, /Type a number/, '1/2s', '1s 200ms'],
  [{}, /Type a number/, '', '-', '2²', '1½', '1 1/2', '8 16', '10 -5', '1,2,3', '1.2.3', '1,00.5', '1,000,5'],
  [{}, /Type a number/, '16:9', '24//2', '2**3', '(1', '2026-01-31', '1/2/2026', 'x -= 5', '('.repeat(1e5)],
]) {
  it(`${texts[0]} and the like in ${JSON.stringify(context)} get the message ${message}`, () => {
    for (const text of texts) assert.match(read(text, context).problem ?? `took ${text}`, message);
  });
}

it('a doubtful reading comes with a note', () => {
  assert.deepEqual(read('1.024', INT), { value: 1.024, note: 'For thousands, type 1024.' });
  assert.deepEqual(read('1.000', { locale: 'de' }), { value: 1, note: 'For thousands, type 1000.' });
  assert.match(read('12px').note, /no unit/);
});

it("a number in any locale's format is that number, or gets a message", () => {
  const locales = fc.constantFrom(...'en de fr de-CH en-IN sv pt-BR es ar-EG fa bn my mr he ru'.split(' '));
  const sample = fc.tuple(fc.integer(), fc.integer({ min: 0, max: 8 }), fc.integer({ min: 0, max: 4 }));
  const check = fc.property(locales, sample, (locale, [digits, shorter, decimals]) => {
    const number = Math.trunc(digits / 10 ** shorter) / 10 ** decimals + 0;
    const text = number.toLocaleString(locale, { maximumFractionDigits: 4 });
    for (const whole of decimals ? [false] : [false, true]) {
      const { value, note, problem } = readNumber(text, { locale, whole });
      if (value !== number) assert.match(whole ? text : (problem ?? note ?? text), /can mean|For thousands/);
    }
  });
  fc.assert(check, { seed: 1, numRuns: 2000 });
});

it('text from a link, a file or apply is the right number, or is refused', () => {
  emptyStore();
  const handles = { int: tweak.int('int', 7), float: tweak.float('float', 7) };
  for (const [path, text, expected] of [
    ['int', '1,000', 1000],
    ['int', '-1,234,567', -1_234_567],
    ['int', '1.000'],
    ['int', '1.500'],
    ['int', '10³'],
    ['float', '1,000'],
    ['float', '0,125', 0.125],
    ['float', '1.500', 1.5],
  ]) {
    handles[path].reset();
    const { rejected } = tweakStore.apply({ [path]: text });
    assert.deepEqual([text, handles[path].value, rejected.length], [text, expected ?? 7, expected ? 0 : 1]);
  }
});

it("a number typed over an object's member is read the same way", () => {
  assert.equal(fromEditable('1 000,5', 1), 1000.5);
  assert.throws(() => fromEditable('1,000', 1), /can mean 1000 or 1/);
});
