import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { asCurl, shellWord } from '../../../../../src/tools/console/network/curl.js';
import { asHar } from '../../../../../src/tools/console/network/har.js';
import { hideCredentials, hideText } from '../../../../../src/tools/console/network/hidden.js';
import { API, arrived } from './api.js';
import { assertHar } from './har-schema.js';

const SEED = { seed: 18 };
const AWKWARD = [
  "'",
  '"',
  '\\',
  '$(echo x)',
  '`echo x`',
  '$HOME',
  '!',
  '\n',
  '\r',
  '\t',
  '\x1b',
  ';',
  '&',
  '@',
  '%s',
  '*',
  '-',
  ' ',
  '=',
  'é',
  '🙂',
  '1',
  'c',
];
const awkward = (...more) => fc.string({ unit: fc.constantFrom(...AWKWARD, ...more), maxLength: 12 });
const exchange = (more) => ({
  key: 1,
  kind: 'fetch',
  method: 'GET',
  url: `${API}/echo`,
  start: 0,
  requestHeaders: [],
  replyHeaders: [],
  frames: [],
  ...more,
});

it('any text stays one word of text in a shell, with nothing in it that a terminal acts on', () => {
  const texts = fc
    .sample(fc.oneof(awkward(), fc.string({ unit: 'binary' })), { ...SEED, numRuns: 200 })
    .map((text) => text.replaceAll('\0', ''));
  const script = `printf '%s\\0' ${texts.map(shellWord).join(' ')}`;
  assert.deepEqual(
    [...script].filter((character) => character < ' ' && character !== '\n'),
    [],
  );
  for (const shell of ['sh', 'bash'])
    assert.deepEqual(
      execFileSync(shell, ['-c', script], { encoding: 'utf8' }).split('\0').slice(0, -1),
      texts,
    );
});

async function throughCurl(given) {
  await promisify(execFile)('sh', ['-c', asCurl(exchange(given))], { env: { PATH: process.env.PATH } });
  return arrived.at(-1);
}

it('the copied command makes the same request through a real shell and curl', async () => {
  const header = awkward().map((text) => text.replace(/[^ -~]/g, '').trim());
  const same = fc.asyncProperty(
    fc.constantFrom('POST', 'PUT', 'DELETE'),
    header,
    awkward('\0'),
    async (method, mine, text) => {
      const path = "/echo?a[1-2]={b,c}&d='";
      const got = await throughCurl({
        method,
        url: API + path,
        requestHeaders: [['x-mine', mine]],
        request: { text },
      });
      assert.deepEqual(
        [got.method, got.url, got.headers['x-mine'], got.headers['content-type'], String(got.body)],
        [method, path, mine, undefined, text],
      );
    },
  );
  await fc.assert(same, { ...SEED, numRuns: 25 });
});

it('a form is sent as its text, and names no file outside the current folder', async () => {
  const fields = [
    { name: 'a=@b', value: '@package.json' },
    { name: 'c', value: '<d;type=e' },
  ];
  const { body, headers } = await throughCurl({
    method: 'POST',
    requestHeaders: [['content-type', 'multipart/form-data']],
    request: { fields },
  });
  assert.deepEqual(
    [...(await new Response(body, { headers }).formData())],
    [
      ['a%3D@b', '@package.json'],
      ['c', '<d;type=e'],
    ],
  );
  assert.match(
    asCurl(exchange({ request: { fields: [{ name: 'f', value: '../up/a";b', isFile: true }] } })),
    /'f=@"\.\/a\\";b"'$/,
  );
});

it('credentials are hidden wherever they stand, and the rest stays as it was', () => {
  for (const [given, expected] of [
    [
      'https://ada:pw@a.test/x?q=1&access_token=s#id_token=s',
      'https://HIDDEN@a.test/x?q=1&access_token=HIDDEN#id_token=HIDDEN',
    ],
    ['user=ada&user%5Bpassword%5D=s+s&key=s', 'user=ada&user%5Bpassword%5D=HIDDEN&key=HIDDEN'],
    [
      '{ "author": "Ada", "pin": 1234, "key": "a", "n": 1 }',
      '{ "author": "Ada", "pin": "HIDDEN", "key": "a", "n": 1 }',
    ],
    ['{"auth":{"a":["s",1]},"b":"s"}', '{"auth":{"a":["HIDDEN","HIDDEN"]},"b":"s"}'],
    ['{"v":"{\\"password\\":\\"s\\"}"}', '{"v":"{\\"password\\":\\"HIDDEN\\"}"}'],
    ['/q?v=%7B%22token%22%3A%22s%22%7D', '/q?v=%7B%22token%22%3A%22HIDDEN%22%7D'],
    ['42["join",{"token":"cut in the mid', '42["join",{"token":"HIDDEN"'],
    ['<a><Password>s</Password></a>', '<a><Password>HIDDEN</Password></a>'],
    [
      '--b\r\nContent-Disposition: form-data; name="password"\r\n\r\ns\r\n--b--',
      '--b\r\nContent-Disposition: form-data; name="password"\r\n\r\nHIDDEN\r\n--b--',
    ],
    ['["eyJhbGciOiJub25lIn0.e30.c2ln","Bearer abcdefgh"]', '["HIDDEN","Bearer HIDDEN"]'],
  ])
    assert.equal(hideText(given), expected);
});

it('what stood in a password field is hidden under any name, however it was encoded', () => {
  const hidden = fc.property(awkward(), (text) => {
    const word = `Zq${text}qZ`;
    const given = exchange({
      url: `${API}/?w=${encodeURIComponent(word)}`,
      requestHeaders: [
        ['x-word', word],
        ['Cookie', 'a=Zq'],
      ],
      request: { text: JSON.stringify({ word }), fields: [{ name: 'word', value: word }] },
      messages: [{ isSent: true, time: 0, text: String(new URLSearchParams({ word })) }],
    });
    assert.doesNotMatch(JSON.stringify(hideCredentials(given, [word])), /Zq|qZ/);
  });
  fc.assert(hidden, SEED);
});

it('an export fits the schema of HAR 1.2, whatever state its requests are in', () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const body = maybe(
    fc.oneof(
      fc.record({ text: awkward() }),
      fc.constant({ note: 'Dropped.' }),
      fc.constant({ fields: [{ name: 'a', value: 'b', isFile: true }] }),
    ),
  );
  const one = fc.record({
    url: awkward('[', '{', '|', '^').map((text) => new URL(`http://a.test/${text}?${text}`).href),
    status: maybe(fc.nat(599)),
    wait: maybe(fc.nat()),
    duration: maybe(fc.nat()),
    size: maybe(fc.nat()),
    request: body,
    reply: body,
  });
  assertHar(JSON.parse(asHar(fc.sample(one, { ...SEED, numRuns: 200 }).map(exchange))));
  assert.throws(() =>
    assertHar({ log: { version: '1.2', creator: { name: 'a', version: '1' }, entries: [{}] } }),
  );
});
