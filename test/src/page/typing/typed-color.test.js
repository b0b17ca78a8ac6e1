import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readTypedColor } from '../../../../src/page/typing/typed-color.js';
import { readEasing } from '../../../../src/page/typing/typed-easing.js';

for (const [expected, ...texts] of [
  ['#00ff00', ' #00ff00; ', '"#00ff00",', "tint: '#00ff00'", '--tint: #00ff00; /* lime */', '＃００ｆｆ００'],
  ['red', 'color: red !important;', '$tint: red !default;', '`red`'],
  ['oklch(62% 0.2 285 / 50%)', 'background-color: oklch(62% 0.2 285 / 50%);'],
  [
    '#ff8800',
    'FF8800',
    '0xff8800',
    '0xFFFF8800',
    'Color(0xFFFF8800)',
    'new THREE.Color(0xff8800)',
    'FF8800 100%',
  ],
  ['#ff8800', 'Color(hex: "FF8800")', 'val Orange = Color(0xFFFF8800)', 'Color.parseColor("#ff8800")'],
  ['#0000ff', 'const Color(0xFF0000FF)', 'UIColor(red: 0, green: 0, blue: 1, alpha: 1)', 'vec3(0, 0, 1)'],
  ['#ff880080', 'FF8800 50%', '#FF8800 · 50%', '#f80/50%', 'rgba(#ff8800, .5)', 'Color(0x80FF8800)'],
  [
    '#ff8000',
    '255, 128, 0',
    '255 128 0',
    '[255,128,0]',
    '(255, 128, 0, 1)',
    'R: 255 G: 128 B: 0',
    '1, 0.5, 0',
  ],
  ['#ff8000', '{ r: 255, g: 128, b: 0 }', '{"r": 1, "g": 0.5, "b": 0, "a": 1}', 'new Color(1f, 0.5f, 0f)'],
  ['#ff8000', 'UIColor(red: 255/255, green: 128 / 255.0, blue: 0, alpha: 1.0)', 'Color.rgb(255, 128, 0)'],
  [
    '#ff8000',
    '[UIColor colorWithRed:1.0 green:0.5 blue:0.0 alpha:1.0];',
    'NSColor(srgbRed: 1, green: 0.5, blue: 0, alpha: 1)',
  ],
  [
    '#ff800080',
    '255, 128, 0, 0.5',
    '255 128 0 / 50%',
    'Color.fromARGB(128, 255, 128, 0)',
    'Color.fromRGBO(255, 128, 0, 0.5)',
  ],
  ['#ff800080', 'Color(.sRGB, red: 1, green: 0.5, blue: 0, opacity: 0.5)', 'new Color32(255, 128, 0, 128)'],
  ['#ff0000', 'Color.argb(1f, 1f, 0f, 0f)'],
  ['#808080', 'UIColor(white: 0.5, alpha: 1)'],
  ['#000000', '0, 0, 0'],
  ['#333', '333'],
  ['color(display-p3 1 0.5 0)', 'UIColor(displayP3Red: 1, green: 0.5, blue: 0, alpha: 1)'],
]) {
  it(`${texts.join('  ')} is ${expected}`, () => {
    for (const text of texts) assert.equal(readTypedColor(text).value?.toLowerCase(), expected, text);
  });
}

for (const [message, ...texts] of [
  [/if alpha comes first/, '0xFF0000FF', '0x80FF8800'],
  [/can mean #ff0000 or #010000/, '1, 0, 0'],
  [/HSL or HSB/, '210 40% 98%'],
  [/is hex, type #/, '255', '16746496'],
  [/up to/, '300, 0, 0', 'FF8800 150%', 'UIColor(red: 255, green: 128, blue: 0, alpha: 1)'],
  [
    /Type a CSS color/,
    '',
    '255, 128',
    '255, 255, 128, 0',
    '0.62 0.2 285',
    'red; top: 0',
    '0xf80',
    'var(--x);',
  ],
  [
    /Type a CSS color/,
    'UIColor(hue: 0.5, saturation: 1, brightness: 1, alpha: 1)',
    'Color(0xFFFF8800).withOpacity(0.5)',
  ],
  [
    /Type a CSS color/,
    'Color(.sRGBLinear, red: 1, green: 0.5, blue: 0)',
    'H: 30 S: 100 B: 100',
    'hsv(30, 100, 100)',
  ],
]) {
  it(`${texts.join('  ')} gets the message ${message}`, () => {
    for (const text of texts) assert.match(readTypedColor(text).problem ?? `took ${text}`, message);
  });
}

it('an easing is taken as it was copied', () => {
  for (const text of ['[0.2, 0, 0, 1]', '0,2 0 0 1', '0,2; 0; 0; 1', 'easing: "cubic-bezier(0.2, 0, 0, 1)",'])
    assert.equal(readEasing(text).value, 'cubic-bezier(0.2, 0, 0, 1)', text);
  assert.equal(readEasing('ease-out;').value, 'ease-out');
  for (const text of ['0.2, 0, 0', '0,2,0,0,1', '2 0 0 1', ''])
    assert.match(readEasing(text).problem, /easing/);
});
