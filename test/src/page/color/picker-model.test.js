import assert from 'node:assert/strict';
import { it } from 'node:test';
import { notationOf, OFFERED } from '../../../../src/page/color/notations.js';
import { PickerModel } from '../../../../src/page/color/picker-model.js';

function picking(text, writtenLike = text) {
  const model = new PickerModel(notationOf(writtenLike));
  model.load(text);
  return model;
}

for (const [text, expected] of [
  ['#ff0', '#ffff0080'],
  ['tomato', '#ff634780'],
  ['rgb(1 2 3)', 'rgb(1 2 3 / 0.5)'],
  ['rgb(1, 2, 3)', 'rgba(1, 2, 3, 0.5)'],
  ['hsla(200, 50%, 40%, 0.2)', 'hsla(200, 50%, 40%, 0.5)'],
  ['HSL(200deg 50% 40%)', 'hsl(200 50% 40% / 0.5)'],
  ['hwb(200 10% 20%)', 'hwb(200 10% 20% / 0.5)'],
  ['oklch(62% 0.35 285)', 'oklch(62% 0.35 285 / 0.5)'],
  ['oklch(0.62 0 none)', 'oklch(62% 0 0 / 0.5)'],
  ['oklab(50% 0.1 -0.1)', 'oklab(50% 0.1 -0.1 / 0.5)'],
  ['lab(50% 40 -20)', 'lab(50% 40 -20 / 0.5)'],
  ['lch(50% 40 120)', 'lch(50% 40 120 / 0.5)'],
  ...['display-p3', 'srgb', 'srgb-linear', 'rec2020', 'a98-rgb', 'prophoto-rgb', 'xyz', 'xyz-d50'].map(
    (space) => [`color(${space} 0.4 0.3 0.2)`, `color(${space} 0.4 0.3 0.2 / 0.5)`],
  ),
]) {
  it(`${text} at half alpha is ${expected}`, () => {
    const model = picking(text);
    model.setAlpha(0.5);
    assert.equal(model.text, expected);
  });
}

it('a new hue keeps the alpha', () => {
  const model = picking('#ff000080');
  model.setHsv([120, 100, 100]);
  assert.equal(model.text, '#00ff0080');
});

it('the hue survives a trip through black', () => {
  const model = picking('#0000ff');
  model.load('#000');
  model.setHsv([model.hsv[0], model.hsv[1], 100]);
  assert.equal(model.text, '#0000ff');
});

it('red reads right in each offered notation', () => {
  const texts = OFFERED.map((notation) => {
    const model = picking('red');
    model.setNotation(notation);
    return model.text;
  });
  assert.deepEqual(texts, [
    '#ff0000',
    'rgb(255 0 0)',
    'hsl(0 100% 50%)',
    'oklch(62.8% 0.258 29.2)',
    'color(display-p3 0.917 0.2 0.139)',
  ]);
});

it("the default's notation wins, unless it cannot say the color", () => {
  assert.equal(picking('rgb(0 0 255)', '#fff').text, '#0000ff');
  assert.equal(picking('color(display-p3 0 1 0)', '#fff').text, 'color(display-p3 0 1 0)');
});
