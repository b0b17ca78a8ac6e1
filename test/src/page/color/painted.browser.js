import { expect } from 'chai';
import { notationOf } from '../../../../src/page/color/notations.js';
import { PickerModel } from '../../../../src/page/color/picker-model.js';
import { contrastRatio, hexOf, knowColor } from '../../../../src/page/color/rgba.js';
import { contrastOf } from '../../../../src/tools/inspect/contrast.js';

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The bytes that the browser paints for a color over black. */
function paint(color) {
  for (canvas.fillStyle of ['#000', color]) canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

function computed(color) {
  const probe = document.body.appendChild(document.createElement('p'));
  probe.style.color = color;
  const result = getComputedStyle(probe).color;
  probe.remove();
  return result;
}

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const oneOf = (...choices) => choices[Math.floor(random() * choices.length)];
/** Mostly within its range, and now and then well outside. */
const around = (low, high) => (low + (high - low) * oneOf(random(), random(), random() * 2 - 0.5)).toFixed(3);
const percent = () => `${around(0, 100)}%`;
const orNone = (text) => (random() < 0.04 ? 'none' : text);
const part = (low, high) => orNone(oneOf(around(low, high), percent()));
const hue = () => oneOf(around(0, 360), `${around(0, 360)}deg`, `${around(0, 1)}turn`, `${around(0, 6)}rad`);
const modern = (opening, ...parts) => `${opening}${parts.join(' ')}${oneOf('', '', ` / ${part(0, 1)}`)})`;
const hexDigits = (length) => Array.from({ length }, () => oneOf(...'0123456789abcdefABCDEF')).join('');
const SPACES =
  'srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65';

const NOTATIONS = {
  hex: () => `#${hexDigits(oneOf(3, 4, 6, 8))}`,
  name: () => oneOf('rebeccapurple', 'Tomato', 'transparent', 'lightgoldenrodyellow'),
  rgb: () => modern('rgb(', part(0, 255), part(0, 255), part(0, 255)),
  'rgba with commas': () => `rgba(${around(0, 255)}, ${around(0, 255)}, ${around(0, 255)}, ${around(0, 1)})`,
  // With a saturation past 100, Chromium disagrees with itself when that is a percentage (it has two parsers),
  // or when there is an alpha (it paints what its computed style does not say).
  hsl: () => `hsl(${orNone(hue())} ${around(0, 100)} ${part(0, 100)})`,
  'hsl with alpha': () => modern('hsl(', hue(), `${random() * 100}%`, `${random() * 100}%`),
  'hsla with commas': () => `hsla(${hue()}, ${percent()}, ${percent()}, ${around(0, 1)})`,
  hwb: () => modern('hwb(', orNone(hue()), part(0, 100), part(0, 100)),
  lab: () => modern('lab(', part(0, 100), part(-125, 125), part(-125, 125)),
  lch: () => modern('lch(', part(0, 100), part(0, 150), orNone(hue())),
  oklab: () => modern('oklab(', part(0, 1), part(-0.4, 0.4), part(-0.4, 0.4)),
  oklch: () => modern('oklch(', part(0, 1), part(0, 0.4), orNone(hue())),
  ...Object.fromEntries(
    SPACES.split(' ').map((space) => [
      space,
      () => modern(`color(${space} `, part(0, 1), part(0, 1), part(0, 1)),
    ]),
  ),
};

/**
 * Where the engines differ, we follow Chromium. Firefox clips a wide color before its alpha is applied, clamps
 * `hsl()` and `hwb()` at 100, and its canvas paints black for `none`.
 */
const enginesDiffer = (text) =>
  /none|^(lab|lch|ok|color).*\//.test(text) || /^(hsl|hwb)\(\S+ [^/]*\b1\d\d\./.test(text);
const isComparable = (text) =>
  CSS.supports('color', text) && !(/Firefox/.test(navigator.userAgent) && enginesDiffer(text));

const isNear = (ours, painted) => ours.every((byte, index) => Math.abs(byte - painted[index]) <= 2);

for (const [name, make] of Object.entries(NOTATIONS)) {
  it(`${name} is read as the browser paints it: as written, as computed, and as the picker's hex`, function () {
    seed = 1;
    const texts = Array.from({ length: 200 }, make).filter(isComparable);
    if (!texts.length) this.skip();
    const wrong = texts.flatMap((text) => {
      const picker = new PickerModel(notationOf(text));
      picker.load(text);
      picker.setNotation(notationOf('#000'));
      const painted = paint(text);
      // Hex clips before the alpha is applied, and the browser after.
      const asHex = picker.color.alpha === 1 ? [picker.text] : [];
      return [text, computed(text), ...asHex].flatMap((form) => {
        const ours = knowColor(form)
          ?.rgba.slice(0, 3)
          .map((share) => Math.round(share * 255));
        return ours && isNear(ours, painted) ? [] : `${text} as ${form}: ${ours}, painted ${painted}`;
      });
    });
    expect(wrong.length, wrong.slice(0, 4).join('\n')).to.equal(0);
  });
}

it('oklch(0.54 0.25 160) on white fails AA, at 3.97', () => {
  const text = document.body.appendChild(document.createElement('p'));
  text.style.cssText = 'color: oklch(0.54 0.25 160); background: #fff; font-size: 16px';
  const { ratio, needed } = contrastOf(text);
  text.remove();
  const painted = paint('oklch(0.54 0.25 160)').map((byte) => byte / 255);
  expect(contrastRatio(painted, [1, 1, 1])).to.be.closeTo(3.97, 0.02);
  expect(ratio).to.be.closeTo(3.97, 0.02).and.below(needed);
});

it('hsl(120 150% 50%) is green', () => {
  expect(hexOf(knowColor('hsl(120 150% 50%)').rgba)).to.equal('#00ff00');
});
