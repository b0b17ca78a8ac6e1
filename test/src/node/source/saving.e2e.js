import assert from 'node:assert/strict';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  realpathSync,
  renameSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { runInNewContext } from 'node:vm';
import vue from '@vitejs/plugin-vue';
import fc from 'fast-check';
import { writeLiteral } from '../../../../src/core/literal.js';
import { isPlainlyLocal, Pairing } from '../../../../src/node/server/pairing.js';
import { eventually } from '../../../support/browser.js';
import { IMPORT, serveProject } from '../../../support/dev-server.js';

async function served(t, files, more) {
  const app = await serveProject(t, files, {
    server: { watch: null, allowedHosts: true, preTransformRequests: false, fs: { strict: false } },
    ...more,
  });
  for (const name of Object.keys(files).filter((file) => !file.startsWith('.')))
    await app.server.transformRequest(`/${name}`);
  return app;
}
const reasons = ({ skipped }) => Object.fromEntries(skipped.map(({ path, reason }) => [path, reason]));

it('only the literals change: quotes, comments, casts, line ends and the byte-order mark stay', async (t) => {
  const source = (...lines) =>
    `\uFEFF${["import { tweak as t, defineTemplate } from 'tweaklens' // é", 'const G = `Card`', ...lines].join('\r\n')}\r\n`;
  const tilt = "const tilt = defineTemplate({ parts: { x: { kind: 'int', default: 0 } }, css: () => '' })";
  const app = await served(t, {
    'main.ts': source(
      't.int(`${G}/A`, /* was */ -8 as Size, { min: -9 })',
      't.string("B", "old"); t.string(\'C\', `old`); t.bool("D", false)',
      't.spring("E", {',
      '  bounce: 0.2, // lively',
      '})',
      "t.shadow('F'); t.insets('H', { top: 1 }); t.animation('I', {}, { hint: '' })",
      tilt,
      "tilt('J', { x: 4 })",
    ),
  });
  const result = await app.save({
    'Card/A': 3,
    B: 'say "hi"',
    C: '${x}`',
    D: true,
    'E/Bounce': 0.5,
    'E/Delay': 9,
    'F/Color': 'red',
    'H/Left': -2,
    'I/Easing': 'linear',
    'J/X': 5,
  });
  assert.deepEqual(
    [result.skipped, result.written[0]],
    [[], { path: 'Card/A', value: 3, where: 'main.ts:3' }],
  );
  const expected = source(
    't.int(`${G}/A`, /* was */ 3 as Size, { min: -9 })',
    't.string("B", "say \\"hi\\""); t.string(\'C\', `\\${x}\\``); t.bool("D", true)',
    't.spring("E", {',
    '  delay: 9,',
    '  bounce: 0.5, // lively',
    '})',
    "t.shadow('F', { color: 'red' }); t.insets('H', { left: -2, top: 1 }); t.animation('I', { easing: 'linear' }, { hint: '' })",
    tilt,
    "tilt('J', { x: 5 })",
  );
  assert.equal(app.read('main.ts'), expected);
  await app.save({ 'Card/A': -1 });
  assert.equal(app.read('main.ts'), expected.replace('3 as', '-1 as'));
  assert.deepEqual(
    readdirSync(app.folder).filter((name) => name.endsWith('.tmp')),
    [],
  );
});

it("only a file's content changes: its mode, owner and links stay, and a read-only one is left alone", async (t) => {
  const source = (name, value) => `${IMPORT} tweak.int('${name}', ${value});`;
  const names = ['Shared', 'Hard', 'Soft', 'Locked'];
  const app = await served(t, Object.fromEntries(names.map((name) => [`${name}.js`, source(name, 1000)])));
  const file = (name) => join(app.folder, `${name}.js`);
  chmodSync(file('Shared'), 0o664);
  // Only the superuser can give a file away.
  if (process.getuid?.() === 0) chownSync(file('Shared'), 1234, 2345);
  linkSync(file('Hard'), file('twin'));
  renameSync(file('Soft'), file('target'));
  symlinkSync(file('target'), file('Soft'));
  chmodSync(file('Locked'), 0o444);
  const facts = () =>
    names.map((name) => statSync(file(name))).map(({ mode, uid, gid, nlink }) => [mode, uid, gid, nlink]);
  const before = facts();
  const result = await app.save({ Shared: 2, Hard: 2, Soft: 200000, Locked: 2 });
  assert.deepEqual(reasons(result), { Locked: 'its file is read-only (Locked.js)' });
  assert.deepEqual(facts(), before);
  assert.ok(lstatSync(file('Soft')).isSymbolicLink());
  assert.deepEqual(
    ['Shared', 'twin', 'target', 'Locked'].map((name) => app.read(`${name}.js`)),
    [source('Shared', 2), source('Hard', 2), source('Soft', 200000), source('Locked', 1000)],
  );
});

it('any text stays one string, in any quotes and inside a component', async (t) => {
  const nasty = fc
    .array(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.constantFrom('\\', "'", '"', '`', '${', '</script>', '<!--', '\u2028', '\ud800'),
      ),
    )
    .map((parts) => parts.join(''));
  const check = fc.property(nasty, fc.constantFrom('"', "'", '`'), (text, quote) => {
    assert.equal(runInNewContext(writeLiteral(text, quote)), text);
    assert.doesNotMatch(writeLiteral(text, quote), /<\/script|<!--|\n/i);
  });
  fc.assert(check, { seed: 6, numRuns: 500 });

  const component = (literal) =>
    `<template><p>{{ title.value }}</p></template>\n<script setup>\n${IMPORT}\nconst title = tweak.string('T', ${literal});\n</script>\n`;
  const app = await served(t, { 'A.vue': component("''") }, { plugins: [vue()] });
  assert.equal((await app.save({ T: '</script>' })).written[0].where, 'A.vue:4');
  assert.equal(app.read('A.vue'), component("'\\u003c/script>'"));
});

it('what cannot be written is skipped with its reason, and the files stay as they are', async (t) => {
  const files = {
    'main.js': `${IMPORT} const N = 1; tweak.int('Named', N); tweak.int('Small', 1, { max: 5 }); tweak.color('Tint', 'red');
      tweak.option('Pick', 'a', { options: ['a', 'b'] }); tweak.spring('Spread', { ...window.a }); tweak.int('Twice', 1); tweak.int('Twice', N); tweak.action('Go');`,
    'edited.js': `${IMPORT} tweak.int('Edited', 1);`,
    'node_modules/kit/index.js': `${IMPORT} tweak.int('Library', 1);`,
    '../outside.js': `${IMPORT} tweak.int('Outside', 1);`,
  };
  const app = await served(t, files);
  symlinkSync(join(app.folder, '../outside.js'), join(app.folder, 'linked.js'));
  await app.server.transformRequest(`/@fs${realpathSync(join(app.folder, 'linked.js'))}`);
  app.write({ 'edited.js': (files['edited.js'] = files['edited.js'].replace('1', '5')) });
  const values = {
    Named: 2,
    Small: 6,
    Tint: "red'); run('",
    Pick: 'c',
    'Spread/Bounce': 0.5,
    Twice: 2,
    Go: 1,
    Edited: 2,
    Library: 2,
    Outside: 2,
    '../main.js': 1,
    Unknown: [],
  };
  assert.deepEqual(reasons(await app.save(values, { Edited: 1 })), {
    Named: 'its default is a constant that other code may use (main.js:1)',
    Small: 'the value does not fit: default 6 is above max 5 (main.js:1)',
    Tint: `the value does not fit: "red'); run('" is not a CSS color (main.js:1)`,
    Pick: 'the value does not fit: "c" is not one of "a", "b" (main.js:2)',
    'Spread/Bounce': 'its defaults are not a plain object literal (main.js:2)',
    Twice: 'its default is a constant that other code may use (main.js:2)',
    Go: 'it has no value of its own (main.js:2)',
    Edited: 'its file has changed since the page loaded it (edited.js:1)',
    Library: 'it is in node_modules (kit/index.js)',
    Outside: 'it is outside the workspace (../outside.js)',
    '../main.js': 'no call site has this path',
    Unknown: 'the value does not fit: a list is not text, a number, true or false',
  });
  for (const [name, text] of Object.entries(files)) assert.equal(app.read(name), text);
});

it('a CSS variable is written into its own rule, as one value', async (t) => {
  const css = (gap, ink, dark) =>
    `\uFEFF:root,\r\n[data-theme='light'] { --gap : ${gap} /* wide */; --ink:${ink} !important; --font: serif }\r\n@media (prefers-color-scheme:dark) { :root { --ink: ${dark} } }`;
  const app = await served(t, { 'a.css': css('1.5rem', '#000', '#fff') });
  const [gap, ink, dark, font] = [
    '--gap',
    '--ink',
    '@media (prefers-color-scheme: dark)/--ink',
    '--font',
  ].map((name) => `CSS variables/${name}`);
  const result = await app.save(
    { [gap]: 2, [ink]: 'red', [dark]: 'pink', [font]: 'a; } body { color: red' },
    { [gap]: 1.5, [ink]: '#000', [dark]: '#fff', [font]: 'serif' },
  );
  assert.match(reasons(result)[font], /is not one CSS value/);
  assert.equal(app.read('a.css'), css('2rem', 'red', 'pink'));
  assert.match(reasons(await app.save({ [gap]: 3 }, { [gap]: 1.5 }))[gap], /has changed since/);
});

it('other origins, and devices that are not paired, are refused', async (t) => {
  const source = `${IMPORT} tweak.int('A', 1);`;
  const app = await served(t, { 'main.js': source });
  const body = { values: { A: 2 } };
  const phone = { host: 'phone.test:5173', origin: 'http://phone.test:5173' };
  for (const [status, message, request] of [
    [403, /another origin/, { headers: { origin: 'http://localhost:1' } }],
    [403, /another origin/, { headers: { origin: undefined } }],
    [403, /another origin/, { headers: { 'sec-fetch-site': 'same-site' } }],
    [403, /not paired/, { headers: phone }],
    [403, /not paired/, { headers: { ...phone, cookie: 'tweaklens-0=guess' } }],
    [403, /not paired/, { headers: { 'x-forwarded-for': '127.0.0.1' } }],
    [403, /not paired/, { headers: { 'x-forwarded-host': 'tunnel.test', origin: 'https://tunnel.test' } }],
    [404, /nothing here/, { method: 'PUT' }],
    [415, /JSON/, { headers: { 'content-type': 'text/plain' } }],
    [400, /not a JSON object/, { body: '{' }],
    [413, /2 MB/, { body: ' '.repeat(3e6) }],
  ]) {
    for (const action of ['save', 'open']) {
      const answer = await app.send(`/__tweaklens/${action}`, { body, ...request });
      assert.deepEqual(
        [answer.status, message.test(answer.text)],
        [status, true],
        JSON.stringify(request.headers),
      );
    }
  }
  assert.equal(app.read('main.js'), source);

  await eventually(() => app.printed.join(), /restart with --host/);
  const [link] = /\/__tweaklens\/pair\S+/.exec(app.printed.join());
  assert.equal((await app.send(`${link}x`, { method: 'GET' })).status, 403);
  const [cookie] = (await app.send(link, { method: 'GET', headers: phone })).headers['set-cookie'];
  assert.match(cookie, /HttpOnly; SameSite=Strict/);
  const paired = { ...phone, cookie: cookie.split(';')[0] };
  assert.equal(
    (await app.send('/__tweaklens/save', { body, headers: { ...paired, origin: 'http://other.test' } }))
      .status,
    403,
  );
  assert.equal((await app.send('/__tweaklens/save', { body, headers: paired })).status, 200);
  assert.equal(app.read('main.js'), source.replace('1', '2'));
});

it('a request from the network is not local, whatever Host it names, and the terminal shows it a link and a QR code', () => {
  const from = (remoteAddress) =>
    isPlainlyLocal({ socket: { remoteAddress }, headers: { host: 'localhost:5173' } });
  assert.deepEqual(['::1', '::ffff:127.0.0.1', '192.0.2.7'].map(from), [true, true, false]);
  assert.match(
    new Pairing('a'.repeat(22)).invitation({ local: [], network: ['http://laptop.test:5173/'] }),
    /http:\/\/laptop.test:5173\/__tweaklens\/pair\?secret=[\w-]{22}\n[█▀▄ \n]{300,}$/,
  );
});
