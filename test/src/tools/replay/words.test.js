import assert from 'node:assert/strict';
import { it } from 'node:test';
import { cardNumberIn } from '../../../../src/tools/replay/card-numbers.js';
import { describeStep } from '../../../../src/tools/replay/describe-step.js';
import { keyNamed } from '../../../../src/tools/replay/play/key-names.js';
import { withoutSecrets } from '../../../../src/tools/replay/record/secrets.js';
import { isLastingClass, isLastingId } from '../../../../src/tools/replay/selectors/lasting.js';

it('a card number is found however it is spaced, and other long numbers are not', () => {
  for (const text of [
    '4242424242424242',
    '4242-4242-4242-4242',
    'no. 12 4242 4242 4242 4242 12/29',
    '４２４２'.repeat(4),
  ])
    assert.equal(cardNumberIn(text), '4242424242424242', text);
  for (const text of ['4242424242424241', '+47 22 33 44 55', '2026-12-24 10.30', '1700000000004'])
    assert.equal(cardNumberIn(text), undefined, text);
});

it('an address keeps all but its secrets', () => {
  const address =
    'http://me:pw@localhost/in?user=a+b&x=hunter&password=1&n=4242424242424242#/next?pwd=2&tab=3';
  assert.equal(withoutSecrets(address, new Set(['x'])), 'http://localhost/in?user=a+b#/next?tab=3');
  assert.equal(withoutSecrets('http://localhost/?a&b=%20#pass', new Set()), 'http://localhost/?a&b=%20#pass');
});

it("ids and classes that a tool made are told from an author's", () => {
  const ids =
    'open-cart firstName main_nav :r1: _r_a_ «rb» radix-_R_bt_ v-0-1 mui-12 reka-menu-trigger-v xKfQpLmZ';
  assert.deepEqual(ids.split(' ').filter(isLastingId), ['open-cart', 'firstName', 'main_nav']);
  const classes =
    'buy card__title css-abcdef sc-bdVaJa kXzPqw _buy_x7f3k_1 Card_buy__aB3dE svelte-abcde is-open nav-active md:flex';
  assert.deepEqual(classes.split(' ').filter(isLastingClass), ['buy', 'card__title']);
});

it('a step that finds its element by text is told in those words, and not as XPath', () => {
  const told = (selector) => describeStep({ type: 'click', selectors: [[selector], ['li > *']] })[1];
  const row = 'xpath///li[.//text()[normalize-space()="Assam"]]';
  assert.equal(told(`${row}/*/button[normalize-space()="Add"]`), 'Add (Assam)');
  assert.equal(told(`${row}/input`), 'input (Assam)');
  assert.equal(told(`xpath///span[normalize-space()='12" pizza']`), '12" pizza');
  assert.equal(told('xpath//html/body/p[2]'), 'xpath//html/body/p[2]');
});

it('a key may be named by what it types or by its place', () => {
  assert.deepEqual(keyNamed('KeyA', true), { key: 'A', code: 'KeyA', keyCode: 65 });
  assert.deepEqual(keyNamed('?'), { key: '?', code: 'Slash', keyCode: 191 });
  assert.deepEqual(keyNamed('Space', true), { key: ' ', code: 'Space', keyCode: 32 });
  assert.deepEqual(keyNamed('ShiftRight'), { key: 'Shift', code: 'ShiftRight', keyCode: 16 });
  assert.deepEqual(keyNamed('\n'), { key: 'Enter', code: 'Enter', keyCode: 13 });
  assert.deepEqual(keyNamed('ø'), { key: 'ø', code: '', keyCode: 0 });
});
