import assert from 'node:assert/strict';
import { it } from 'node:test';
import { diffLines } from '../../../../src/tools/inspect/changes/diff-lines.js';

const shown = (before, after) =>
  diffLines(before, after).map(({ sign, lead, changed, tail }) => `${sign} ${lead}[${changed}]${tail}`);

it('a diff marks whole words, and keeps the change in view on a long line', () => {
  assert.deepEqual(shown('  padding: 8px 1.25rem;', '  padding: 8px 1.5rem;'), [
    '- padding: 8px [1.25rem];',
    '+ padding: 8px [1.5rem];',
  ]);
  const tag = (size) => `<h2 className="flex items-center justify-between ${size} font-bold tracking-tight">`;
  assert.equal(shown(tag('text-sm'), tag('text-2xl'))[1], '+ …center justify-between [text-2xl] font-bold …');
});

it('a line that is only added stands alone, with any line ends', () => {
  assert.deepEqual(shown('a {\r\n  top: 0;\r\n}', 'a {\r\n  top: 0;\r\n  left: 0;\r\n}'), ['+ [left: 0;]']);
  assert.deepEqual(shown('', 'top: 0;'), ['+ [top: 0;]']);
});
