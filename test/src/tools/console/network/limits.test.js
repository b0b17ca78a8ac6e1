import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { isFor, ruleProblem } from '../../../../../src/page/network/rules.js';
import { requestLog } from '../../../../../src/tools/console/network/request-log.js';

const log = requestLog();
const add = () => log.add({ kind: 'fetch', method: 'GET', url: 'http://a.test/', at: 0 });
beforeEach(() => log.clear());

it('the newest 10,000 requests stay, and the rest are counted', () => {
  for (let count = 0; count < 25_000; count++) add();
  assert.ok(log.all.length >= 10_000 && log.all.length <= 10_500);
  assert.equal(log.all.length + log.dropped.requests, 25_000);
});

it('a body is cut at 250,000 characters, and the oldest go at 16 million in all', () => {
  const text = 'x'.repeat(300_000);
  for (let count = 0; count < 70; count++) log.keepBody(add(), 'reply', { text });
  assert.equal(log.dropped.bodies, 6);
  assert.deepEqual(log.all[5].reply, { note: 'This was dropped to make room for newer bodies.' });
  assert.deepEqual(
    [log.all[6].reply.text.length, log.all[6].reply.note],
    [250_000, 'Only the first 250,000 characters were kept.'],
  );
});

it('a socket keeps its newest messages, by their number and their length', () => {
  const socket = add();
  const send = (text) => log.keepMessage(socket, { isSent: true, time: 0, text });
  for (let count = 0; count < 600; count++) send(String(count));
  assert.deepEqual([socket.count, socket.messages.length, socket.messages[0].text], [600, 500, '100']);
  for (const letter of 'abc') send(letter.repeat(100_000));
  assert.deepEqual(
    socket.messages.map(({ text }) => text[0]),
    ['b', 'c'],
  );
});

it('a rule is for its method and address, and for any query unless it names one', () => {
  const origin = 'http://a.test';
  for (const [target, request, expected] of [
    ['GET /a', 'GET /a?b=1', true],
    ['GET /a', 'POST /a', false],
    ['ANY /a', 'GET /a/b', false],
    ['GET /a', 'GET http://b.test/a', false],
    ['GET /a?b=2', 'GET /a?b=1', false],
    ['GET /a/*/c?*b=1*', 'GET /a/7/c?z&b=1', true],
    ['GET /a*a', 'GET /a', false],
    ['ANY *', 'PUT http://b.test/a', true],
  ]) {
    const [[method, address], [asked, url]] = [target.split(' '), request.split(' ')];
    assert.equal(
      isFor({ method, address }, { method: asked, url: new URL(url, origin) }, origin),
      expected,
      `${target} and ${request}`,
    );
  }
});

it('a rule from outside may answer with data, but not with a page or a script', () => {
  const problem = (value) => ruleProblem('Network rules/GET ∕a', value);
  for (const value of [
    'fail',
    'delay 5',
    'answer 200 application/json {"a":"<b>1 < 2</b>"}',
    'answer 500 text/html',
  ])
    assert.equal(problem(value), undefined);
  for (const value of ['answer 200 text/html <p>', 'answer 200 application/json ["\\u003cscript>"]'])
    assert.match(problem(value), /a page or a script/);
  for (const value of ['delay -1', 'delay 999999999', 'answer 100 a/b', 7])
    assert.match(problem(value), /it is not a rule/);
});
