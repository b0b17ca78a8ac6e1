import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bestFit } from '../../../../src/tools/compare/design.js';
import { guessScale } from '../../../../src/page/compare/read-design.js';

for (const [name, width, viewport, scale] of [
  ['shop@3x.png', 1440, 1440, 3],
  ['shop@1.5x.png', 900, 1440, 1.5],
  ['shop.png', 2880, 1440, 2],
  ['shop.png', 2880, 1425, 2],
  ['shop.png', 2880, 1100, 2],
  ['shop.png', 1170, 390, 3],
  ['shop.png', 1440, 1900, 1],
  ['button.png', 120, 1440, 1],
]) {
  it(`${name}, ${width} wide, on a page ${viewport} wide is ${scale}×`, () =>
    assert.equal(guessScale(name, width, viewport), scale));
}

it('the design of this route with the nearest width fits, and the later of two alike', () => {
  const design = (route, viewportWidth, chosenAt) => ({ route, viewportWidth, chosenAt });
  const all = [design('/', 390, 1), design('/', 1440, 2), design('/', 1440, 3), design('/cart', 1400, 4)];
  assert.deepEqual(
    [375, 1400, 800].map((width) => bestFit(all, '/', width)?.chosenAt),
    [1, 3, undefined],
  );
});
