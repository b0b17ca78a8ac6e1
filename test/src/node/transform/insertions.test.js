import assert from 'node:assert/strict';
import { SourceMap } from 'node:module';
import { it } from 'node:test';
import fc from 'fast-check';
import { Insertions } from '../../../../src/node/transform/marks/insertions.js';

const word = fc.constantFrom('div', 'fail', '<', '/', '>', 'é', '😀', 'x'.repeat(600));
const gap = fc.constantFrom(' ', '\t', '\n', '\r\n', '\n\n  ');
const added = fc.constantFrom('', ' a="b"', ' '.repeat(40));

it('inserted texts land in their places, and each word maps back to where it was written', () => {
  const endOf = (text) => [text.split('\n').length - 1, text.length - text.lastIndexOf('\n') - 1];
  const check = fc.property(fc.array(fc.tuple(word, added, gap, added)), (pieces) => {
    const [insertions, places] = [[], []];
    let [code, wanted] = ['', ''];
    for (const [text, afterWord, space, afterSpace] of pieces) {
      places.push([endOf(wanted), endOf(code)]);
      insertions.unshift({ at: (code += text).length, text: afterWord });
      insertions.unshift({ at: (code += space).length, text: afterSpace });
      wanted += text + afterWord + space + afterSpace;
    }
    const result = new Insertions(code, insertions);
    assert.equal(String(result), wanted);
    const map = new SourceMap(result.mapTo('a.jsx'));
    for (const [now, written] of places) {
      const entry = map.findEntry(...now);
      assert.deepEqual([entry.generatedLine, entry.generatedColumn], now);
      assert.deepEqual([entry.originalLine, entry.originalColumn], written);
    }
  });
  fc.assert(check, { seed: 1 });
});
