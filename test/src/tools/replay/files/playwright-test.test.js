import { it } from 'node:test';
import { parse } from '@babel/parser';
import fc from 'fast-check';
import { checkFlow } from '../../../../../src/tools/replay/files/check-flow.js';
import { writePlaywrightTest } from '../../../../../src/tools/replay/files/playwright-test.js';

const own = (name, parameters) => ({ type: 'customStep', name: `tweaklens.${name}`, parameters });

/** A flow with this text in every place that holds any. */
function flowWith(text) {
  const place = { selectors: [[`#${text}`, `text/${text}`, `xpath/${text}`]], offsetX: 1, offsetY: 2 };
  return checkFlow({
    title: text,
    steps: [
      { type: 'navigate', url: `http://localhost/${text}` },
      { type: 'click', ...place, assertedEvents: [{ type: 'navigation', url: text, title: text }] },
      { type: 'change', selectors: [`aria/${text}[role="textbox"]`], value: text },
      { type: 'hover', selectors: [`aria/${text}`], target: text },
      { type: 'keyDown', key: text },
      { type: 'scroll', selectors: [`pierce/${text}`] },
      { type: 'waitForElement', ...place, attributes: { [text]: text }, properties: { [text]: [text] } },
      { type: 'waitForExpression', expression: text },
      { type: 'waitForExpression', expression: text, frame: [0] },
      { type: 'customStep', name: text, parameters: text },
      own('drag', { ...place, path: [[1, 1, 1]], drop: place }),
      own('secret', { ...place, kind: 'card' }),
      own('choose', { ...place, values: [text] }),
      own('tweaks', { values: { [text]: text } }),
      own('snapshot', { id: text, name: text }),
    ],
  });
}

/** The program with `text` taken out of its strings. It keeps its comments. */
function programAround(text) {
  const tree = parse(writePlaywrightTest(flowWith(text), 'edit:'), { sourceType: 'module' });
  return JSON.stringify(tree, (key, value) => {
    if (['start', 'end', 'loc', 'extra'].includes(key)) return undefined;
    return value?.type === 'StringLiteral' ? value.value.replace(text, '…') : value;
  });
}

it('recorded text stays text in the exported test', () => {
  const pieces = [
    '"',
    "'",
    '`',
    '\\',
    '${a}',
    '*/',
    '//',
    '\n',
    '\r',
    '\u2028',
    '\u202E',
    '\0',
    '\uD800',
    ');a(',
    '$&',
  ];
  const texts = fc.string({
    unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 2 })),
  });
  const plain = programAround('«plain»');
  fc.assert(
    fc.property(texts, (text) => programAround(`«${text}»`) === plain),
    { seed: 19, numRuns: 100 },
  );
});
