import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { parse } from '@puppeteer/replay';
import fc from 'fast-check';
import { checkFlow, MOST_STEPS, MOST_TEXT } from '../../../../../src/tools/replay/files/check-flow.js';
import { readFlowFile, writeFlowFile } from '../../../../../src/tools/replay/files/flow-file.js';

const TEXT = readFileSync('test/formats/flow-v1.json', 'utf8');
const SAMPLE = JSON.parse(TEXT);
const CLICK = { type: 'click', selectors: ['#a'], offsetX: 1, offsetY: 1 };
const read = (content) => readFlowFile(new Blob([content]));
const own = (name, parameters) => ({ type: 'customStep', name: `tweaklens.${name}`, parameters });

it('the first version of the file reads whole, and Chrome’s parser takes what is written from it', async () => {
  const flow = await read(TEXT);
  assert.deepEqual(flow, SAMPLE);
  assert.deepEqual(parse(JSON.parse(writeFlowFile(flow))), SAMPLE);
});

it('a flow saved by another editor or encoding reads like a clean one', async () => {
  const wide = Buffer.from(`\uFEFF${TEXT}`, 'utf16le');
  for (const [name, content] of Object.entries({
    'a byte order mark': `\uFEFF${TEXT}`,
    'UTF-16': wide,
    'UTF-16 with no mark': wide.subarray(2),
    'big-endian UTF-16': Buffer.from(wide).swap16(),
    'Windows-1252': Buffer.from(TEXT.replace('€', '\x80'), 'latin1'),
    CRLF: TEXT.replaceAll('\n', '\r\n'),
    'comments and a trailing comma': `// Checkout\n${TEXT.replace(/\]\n\}/, '],\n}')}`,
    'a code fence': `Here it is:\n\`\`\`json\n${TEXT}\`\`\``,
  }))
    assert.deepEqual(await read(content), SAMPLE, name);
});

it('a picture of many megabytes reads', async () => {
  const flow = structuredClone(SAMPLE);
  flow.steps.at(-1).parameters.picture.png = 'iVBORw0KGg'.padEnd(12e6, 'A');
  assert.equal((await read(writeFlowFile(flow))).steps.at(-1).parameters.picture.png.length, 12e6);
});

it('a bad file is refused with its cause', async () => {
  for (const [content, message] of [
    [' ', /is empty/],
    [TEXT.slice(0, 200), /^Line \d+: /],
    ['[]', /expected an object such as \{ "title"/],
    ['{ "tweaklens": 1, "values": {} }', /not a flow: steps is missing/],
    ['{ "steps": [], "timeout": 0 }', /timeout must be a number from 1 to 30,000, not 0/],
    [new Uint8Array(31 * 2 ** 20), /over 30 MB/],
    [
      JSON.stringify({ steps: Array(MOST_STEPS + 1).fill({ type: 'close' }) }),
      /2001 steps, and the most is 2000/,
    ],
  ])
    await assert.rejects(read(content), { name: 'TweaklensError', message });
});

it('an error names the step and the field', () => {
  const circle = {};
  circle.self = circle;
  for (const [step, message] of [
    [null, 'Step 2 is null, and must be an object.'],
    [{ type: 'constructor' }, /^Step 2: type is "constructor", and must be one of click, /],
    [{ type: 'hover' }, 'Step 2 (hover): selectors is missing.'],
    [{ ...CLICK, selectors: [] }, 'Step 2 (click): selectors must be a list that is not empty.'],
    [{ ...CLICK, selectors: [['a', 4]] }, 'Step 2 (click): selectors[0][1] must be text, not 4.'],
    [{ ...CLICK, offsetX: '3' }, 'Step 2 (click): offsetX must be a number, not "3".'],
    [{ ...CLICK, offsetY: Infinity }, /offsetY must be a number from/],
    [{ type: 'navigate', url: ' Java\nScript:go()' }, /^Step 2 \(navigate\): url must be an http or https/],
    [{ type: 'change', selectors: ['a'], value: 'x'.repeat(MOST_TEXT + 1) }, /at most 100,000 characters/],
    [{ type: 'customStep', name: 'other', parameters: circle }, /parameters must be JSON/],
    [
      own('tweaks', { values: { Gap: [] } }),
      /^Step 2 \(tweaklens.tweaks\): parameters.values.Gap must be text/,
    ],
    [own('drag', { ...CLICK, path: [[1, 2]] }), /parameters.path\[0\]\[2\] is missing/],
    [own('snapshot', { id: 'a', picture: { png: 'PHN2Zz4=', scale: 1 } }), /png must be a PNG/],
  ])
    assert.throws(() => checkFlow({ title: 'T', steps: [CLICK, step] }), { message });
});

it('whatever is put in a step, it is refused by its number, or Chrome’s parser takes it', () => {
  const damage = fc.tuple(fc.nat(SAMPLE.steps.length - 1), fc.nat(), fc.jsonValue({ maxDepth: 2 }));
  const holds = ([index, field, value]) => {
    const flow = structuredClone(SAMPLE);
    const keys = Object.keys(flow.steps[index]);
    flow.steps[index][keys[field % keys.length]] = value;
    let checked;
    try {
      checked = checkFlow(flow);
    } catch ({ message }) {
      return assert.match(message, new RegExp(`^Step ${index + 1}\\b`));
    }
    parse(checked);
  };
  fc.assert(fc.property(damage, holds), { seed: 19, numRuns: 400 });
});
