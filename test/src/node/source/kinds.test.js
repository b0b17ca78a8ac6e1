// Save to source writes each kind as its author did.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openProject } from '../../../../src/node/source/project.js';
import { folderWith } from '../../../support/folder.js';

const HEAD = `import { tweak, defineKind, defineTemplate } from 'tweaklens'; import { Star, Heart, ALL } from 'icons';
import { ICONS } from './icons.js'; const own = defineKind({ name: 'own', accepts: () => true });\n`;

async function save(t, code, request) {
  const folder = folderWith(t, {
    'package.json': {},
    'icons.js': "import { Moon, Sun } from 'icons'; export const ICONS = { Moon, 'Big sun': Sun };",
    'app.js': HEAD + code,
  });
  const { skipped } = await openProject(folder.at('')).save({ defaults: {}, ...request });
  return [folder.read('app.js').slice(HEAD.length), skipped.map(({ reason }) => reason).join()];
}

const encoded = (value, seen, path = 'A') => ({
  values: { [path]: value },
  defaults: { [path]: seen },
  encoded: [path],
});
const MAP = '{ options: { Star, Love: Heart, None: null, Lib: ALL.icons[0], New: () => 1, Two: [1, 2] } }';

// In the code, `«old|new»` is what a save changes.
for (const [code, request] of [
  ["tweak.color('A', «0x88ccff|0x00ff00»)", encoded('#00ff00', '#88ccff')],
  ["const SKY = «0x88CCFF|0xFF8800»; tweak.color('A', SKY)", encoded('#ff8800', '#88ccff')],
  ["tweak.color('A', «255|256»)", { values: { A: '#000100' } }],
  ["tweak.color('A', «sky()|0x0000ff»)", { ...encoded('#0000ff', '#88ccff'), replace: { A: 'sky()' } }],
  ["tweak.int('A', «0x0f|0x10»)", { values: { A: 16 } }],
  [
    "tweak.vector('A', [«1|-4», Math.PI, /* up */ «3|0.5»])",
    { values: { 'A/X': -4, 'A/Z': 0.5 }, defaults: { 'A/X': 1 } },
  ],
  [
    "const AT = { y: «-2|7», x: 1 }; tweak.vector('A', AT)",
    { values: { 'A/Y': 7 }, defaults: { 'A/Y': -2 } },
  ],
  ["tweak.range('A', [«10|90», «80|95»])", { values: { 'A/From': 90, 'A/To': 95 } }],
  [`tweak.option('A', «Star|Heart», ${MAP})`, encoded('Love', 'Star')],
  [`tweak.option('A', «Heart|null», ${MAP})`, encoded('None', 'Love')],
  [`tweak.option('A', «null|ALL.icons[0]», ${MAP})`, encoded('Lib', 'None')],
  [`tweak.option('A', «Star|[1, 2]», ${MAP})`, encoded('Two', 'Star')],
  ["tweak.option('A', «1|4», { options: { Low: 1, High: 4 } })", encoded('High', 'Low')],
  ["const Q = «1|4»; tweak.option('A', Q, { options: { Low: 1, High: 4 } })", encoded('High', 'Low')],
  ["tweak.option('A', «ICONS.Moon|ICONS['Big sun']», { options: ICONS })", encoded('Big sun', 'Moon')],
  ["tweak.option('A', «null|Star», { options: [null, { value: Star, label: 'S' }] })", encoded('S', 'null')],
  ["tweak.option('A', «'a'|'b'», { options: ALL })", { values: { A: 'b' } }],
  ['tweak.image("A", «"/a.png"|"/b.png"»)', encoded('/b.png', '/a.png')],
  [
    `own("A", «["#000", { at: 1 }]|["#fff", { at: 0.5 }]»)`,
    encoded('["#fff",{"at":0.5}]', '["#000",{"at":1}]'),
  ],
  ["own('A', «'[1]'|'[2]'»)", { values: { A: '[2]' }, defaults: { A: '[1]' } }],
  [
    "defineTemplate({ parts: { c: { kind: 'color', default: 0xffffff } } })('A'«|, { c: 0xff0000 }»)",
    encoded('#ff0000', '#ffffff', 'A/C'),
  ],
  [
    "defineTemplate({ parts: { q: { kind: 'option', default: 1, options: { Low: 1, High: 4 } } } })('A', { q: «1|4» })",
    encoded('High', 'Low', 'A/Q'),
  ],
  [
    "tweak.group('A', { gap: «8|9», tint: «'#fff'|'#000'», r: { value: «12|20», max: 64 }, text: { on: «false|true» }, go() {} })",
    { values: { 'A/Gap': 9, 'A/Tint': '#000', 'A/R': 20, 'A/Text/On': true }, defaults: { 'A/Gap': 8 } },
  ],
  [
    "tweak.group('A', { at: [1, «2|5»], to: { value: { x: «0|3», y: 1 } } })",
    { values: { 'A/At/Y': 5, 'A/To/X': 3 } },
  ],
  ["const gap = «8|9»; const BASE = { gap }; tweak.group('A', { ...BASE })", { values: { 'A/Gap': 9 } }],
  [
    "tweak.group('A', { sky: { value: «0x88ccff|0x00ff00», kind: 'color' } })",
    encoded('#00ff00', '#88ccff', 'A/Sky'),
  ],
  [
    "tweak.group('A', { icon: { value: «Star|Heart», options: { Star, Heart } } })",
    encoded('Heart', 'Star', 'A/Icon'),
  ],
]) {
  it(`writes ${code}`, async (t) => {
    const [before, after] = ['$1', '$2'].map((side) => code.replace(/«(.*?)\|(.*?)»/g, side));
    assert.deepEqual(await save(t, before, request), [after, '']);
  });
}

for (const [code, request, reason] of [
  ["tweak.range('A', [10, 80])", { values: { 'A/From': 90 } }, /From 90 is above To 80/],
  ["tweak.vector('A', [1, 2], { y: { max: 3 } })", { values: { 'A/Y': 4 } }, /above max 3/],
  ["tweak.vector('A', [1, Math.PI])", { values: { 'A/Y': 4 } }, /its default is computed/],
  ["tweak.vector('A', start())", { values: { 'A/Y': 4 } }, /not a plain object literal or list/],
  ["const AT = [1, 2]; use(AT); tweak.vector('A', AT)", { values: { 'A/Y': 4 } }, /of its own/],
  [`tweak.option('A', Star, ${MAP})`, encoded('New', 'Star'), /cannot be named/],
  ["tweak.option('A', Star, { options: ALL })", encoded('Heart', 'Star'), /cannot be named/],
  ["tweak.option('A', 1, { options: ALL })", encoded('High', 'Low'), /cannot be named/],
  [`tweak.option('A', pick(), ${MAP})`, encoded('Love', 'Star'), /its default is computed/],
  [`tweak.option('A', Heart, ${MAP})`, encoded('None', 'Star'), /has changed/],
  ["tweak.image('A', '/a.png')", encoded('tweaklens-file:1/cat.png', '/a.png'), /a picked file/],
  ["own('A', [1])", encoded('alert(1)', '[1]'), /is not JSON/],
  ["tweak.group('A', { gap: size() })", { values: { 'A/Gap': 9 } }, /its default is computed/],
  ["tweak.group('A', { r: { value: 1, max: 3 } })", { values: { 'A/R': 4 } }, /above max 3/],
  ["const P = { gap: 1 }; use(P); tweak.group('A', P)", { values: { 'A/Gap': 4 } }, /of its own/],
]) {
  it(`leaves ${code}, as ${reason}`, async (t) => {
    const [after, said] = await save(t, code, request);
    assert.match(said, reason);
    assert.equal(after, code);
  });
}
