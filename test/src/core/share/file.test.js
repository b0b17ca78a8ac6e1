import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import fc from 'fast-check';
import { createLink, readLink, readTweakFile, writeTweakFile } from '../../../../src/entries/share/index.js';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';

const CLEAN = readFileSync('test/formats/file-v1.tweaks.json', 'utf8');
const VALUES = { On: true, 'Card/Title': 'Café – “hi”', 'Card/Radius': 20, 'Card/Enter/Bounce': 0.5 };
const utf16 = (text) => Buffer.from(text, 'utf16le');
const WESTERN = { '–': '\x96', '“': '\x93', '”': '\x94' };

it('a file of version 1 is read, and written sorted, one value to a line', () => {
  assert.deepEqual(readTweakFile(CLEAN), VALUES);
  assert.equal(writeTweakFile(VALUES), CLEAN);
});

for (const [name, content] of Object.entries({
  'a byte-order mark': Buffer.from(`\uFEFF${CLEAN}`),
  'a byte-order mark, as text': `\uFEFF${CLEAN}`,
  'UTF-16': utf16(`\uFEFF${CLEAN}`),
  'UTF-16 with no mark': utf16(CLEAN),
  'big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
  'a Windows code page': Buffer.from(
    CLEAN.replace(/[–“”]/g, (found) => WESTERN[found]),
    'latin1',
  ),
  'an ArrayBuffer': new TextEncoder().encode(CLEAN).buffer,
  'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
  'old Mac line ends and comments': `// Softer\r${CLEAN.replaceAll('\n', '\r').replace('20,', '20, /* was 12 */')}`,
  'trailing commas': CLEAN.replace('true', 'true,').replace('  }', '  },'),
  'a code fence, with words around it': `Try this:\n\`\`\`json\n${CLEAN}\`\`\`\nThanks`,
  'a code fence on one line': `\`\`\`${JSON.stringify(VALUES)}\`\`\``,
  'no-break spaces for indentation': CLEAN.replace(/^ +/gm, '\u00A0\u00A0'),
  'no wrapper, and nested groups':
    '{ "On": true, "Card": { "Title": "Café – “hi”", "Radius": 20, "Enter": { "bounce": 0.5 } } }',
})) {
  it(`a file with ${name} reads as the clean one`, () => assert.deepEqual(readTweakFile(content), VALUES));
}

it('of what SwiftTweaks exports, the starred lines are the edits', () => {
  assert.deepEqual(readTweakFile(readFileSync('test/formats/swift-tweaks.txt')), {
    'Cards/Entry/Damping': 0.65,
    'Cards/Look/Round': true,
    'Cards/Look/Rows': 3,
    'Cards/Look/Fade': 0.3,
    'Cards/Look/Tint': '#ff8800',
    'Cards/Look/Veil': '#00000080',
    'Cards/Text/Title': 'Café = good',
  });
});

for (const [content, message] of [
  ['', 'This is empty.'],
  ['{\n"A": 1\n"B": 2\n}', 'Line 3: comma expected at "\\"B\\"".'],
  ['{\n“A”: 1 }', /^Line 2: "“A”" needs straight double quotes/],
  ['{ "A": 1,\n', /^Line 2: the text ends early/],
  ['```\n\n{ "A": null }\n```', 'Line 3: "A" is null, and must be text, a number, true or false.'],
  ['{ "A": 1e999 }', /^Line 1: "A" is Infinity/],
  ['{ "A": 1,\n"A": 2 }', 'Line 2: "A" is given twice, with two values.'],
  [Buffer.from('{\n"A": "\xcf\xee\xeb\xe5" }', 'latin1'), /^Line 2: this is neither UTF-8 nor Western/],
  [Buffer.from('{ "A": "\xc3\xa9 \xe9" }', 'latin1'), /save the file as UTF-8/],
  ['[1]', /^Line 1: expected an object/],
  ['{ "tweaklens": 2, "edits": [] }', /newer Tweaklens \(file version 2\)/],
  ['Hi\n* A|B|C = Int(x)', 'Line 2: "Int(x)" is not a value of its type.'],
  ['['.repeat(1e6), 'Line 1: this is nested over 32 levels deep.'],
  [new Uint8Array(6e6), /over 5 MB/],
]) {
  it(`bad input says: ${message}`, () =>
    assert.throws(() => readTweakFile(content), { name: 'TweaklensError', message }));
}

it('quoted numbers and booleans, and another letter case, apply when only one reading fits', () => {
  const handles = [
    tweak.int('Card/Radius', 1),
    tweak.bool('On', false),
    tweak.int('Gap', 1),
    tweak.int('GAP', 1),
  ];
  const { rejected } = tweakStore.apply(readTweakFile('{ "card/radius": "20", "On": "TRUE", "gap": 5 }'));
  assert.deepEqual(
    [handles.map(({ value }) => value), rejected],
    [[20, true, 1, 1], [{ path: 'gap', reason: 'it could mean Gap or GAP' }]],
  );
});

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('tweaklens', 'values', '__proto__', '```', '\u00A0', '// a', '* a|b = c'),
);
const anyValues = fc.dictionary(
  text,
  fc.oneof(
    text,
    fc.boolean(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
  ),
);

it('any values survive a file', () => {
  const check = fc.property(anyValues, (values) =>
    assert.deepEqual(readTweakFile(Buffer.from(writeTweakFile(values))), { ...values }),
  );
  fc.assert(check, { seed: 7, numRuns: 500 });
});

it('a damaged file or link throws nothing but our own error', async () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(5), fc.uint8Array({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 4,
  });
  const damaged = (whole, hits) => {
    const bytes = [...Buffer.from(whole)];
    for (const [at, count, others] of hits) bytes.splice(at % bytes.length, count, ...others);
    return Buffer.from(bytes);
  };
  let refused = 0;
  const expectOurs = (error) => (refused++, assert.equal(error.name, 'TweaklensError', error.stack));
  const swift = readFileSync('test/formats/swift-tweaks.txt');
  const check = fc.asyncProperty(anyValues, damage, async (values, hits) => {
    const [page, data] = (await createLink(values, 'https://a.test/')).split('=');
    await readLink(`${page}=${encodeURIComponent(damaged(data, hits).toString())}`).catch(expectOurs);
    for (const whole of [writeTweakFile(values), swift])
      await (async () => readTweakFile(damaged(whole, hits)))().catch(expectOurs);
  });
  await fc.assert(check, { seed: 8, numRuns: 500 });
  assert.ok(refused > 500);
});
