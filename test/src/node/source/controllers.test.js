// Save to source for the lil-gui drop-in. Each program is run, so the server gets what a page would send.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import * as THREE from 'three';
import { SETUP_KEY } from '../../../../src/base/setup.js';
import GUI from '../../../../src/entries/lil-gui/index.js';
import { tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { locateControllers } from '../../../../src/node/server/locate-controllers.js';
import { openProject } from '../../../../src/node/source/project.js';

globalThis[Symbol.for(SETUP_KEY)] = { app: 'shop', dev: { listening() {} } };

async function save(t, code, name, value, { more = {}, agreed, isMapped = true } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'controllers-')));
  const file = join(folder, 'main.js');
  const files = { 'package.json': '{ "type": "module" }', 'main.js': code, ...more };
  for (const [one, text] of Object.entries(files)) writeFileSync(join(folder, one), text);
  const gui = new GUI();
  t.after(() => (gui.destroy(), rmSync(folder, { recursive: true })));
  Object.assign(globalThis, { gui, THREE });
  if (code.includes('import')) await import(pathToFileURL(file));
  else runInThisContext(`{${code}}`, { filename: file });
  await null;
  const path = `Controls/${name}`;
  const locate = async (frame) =>
    isMapped && frame.includes(file) ? { file, line: Number(/:(\d+):\d+\)?$/.exec(frame)[1]) } : undefined;
  const located = await locateControllers(
    { locate },
    { [path]: JSON.parse(tweakStore.get(path).options.origin) },
  );
  const request = { id: '1', values: { [path]: value }, defaults: {}, replace: { [path]: agreed } };
  const { skipped } = await openProject(folder).save(request, located);
  const read = (one) => readFileSync(join(folder, one), 'utf8');
  return { code: read('main.js'), skipped: skipped[0], read };
}

/** `«old→new»` marks what a save changes. */
const WRITTEN = [
  ['a plain object', `const p = { speed: «1→2», go() {} }; gui.add(p, 'speed');`, 'speed', 2],
  ['text, in its quotes', `const p = { t: «"a"→"b\\"c"» }; gui.add(p, 't').name('T');`, 'T', 'b"c'],
  ['an object in the call', `gui.add({ on: «false→true» }, 'on');`, 'on', true],
  ['a list', `const p = [1, «2→-3»]; gui.add(p, 1);`, '1', -3],
  [
    'the second of two alike',
    `const p = { a: { x: 0 }, b: { x: «0→2» } };\ngui.add(p.a, 'x');\ngui.add(p.b, 'x');`,
    'x 2',
    2,
  ],
  ['keys from a loop', `const p = { a: 1, b: «1→2» }; for (const key in p) gui.add(p, key);`, 'b', 2],
  [
    'folders from a loop',
    `const p = { a: { x: 1 }, b: { y: «1→2» } };
    for (const [name, group] of Object.entries(p)) Object.keys(group).forEach((key) => gui.addFolder(name).add(group, key));`,
    'b/y',
    2,
  ],
  [
    'a function’s argument',
    `const [a, b] = [{ x: 0 }, { x: «0→2» }];\nfunction row(o) { gui.add(o, 'x'); }\nrow(a);\nrow(b);`,
    'x 2',
    2,
  ],
  ['a variable assigned later', `let p; p = { n: «1→2» }; const { n } = p; gui.add(p, 'n');`, 'n', 2],
  ['spread defaults', `const base = { n: «1→2» }; const p = { m: 1, ...base }; gui.add(p, 'n');`, 'n', 2],
  ['a constant of its own', `const N = «1→2»; gui.add({ N }, 'N');`, 'N', 2],
  ['a field of this', `new (class { p = { n: «1→2» }; constructor() { gui.add(this.p, 'n'); } })();`, 'n', 2],
  ['a class', `class P { n = «1→2»; } gui.add(new P(), 'n');`, 'n', 2],
  ['a constructor function', `var P = function () { this.n = «1→2»; }; gui.add(new P(), 'n');`, 'n', 2],
  [
    'a uniform',
    `const m = new THREE.ShaderMaterial({ uniforms: { a: { value: 1 }, b: { value: «1→2» } } }); gui.add(m.uniforms.b, 'value');`,
    'value',
    2,
  ],
  [
    'a material',
    `const m = new THREE.MeshStandardMaterial({ roughness: «0.5→0.2» }); gui.add(m, 'roughness');`,
    'roughness',
    0.2,
  ],
  ['a choice', `gui.add({ size: «1→4» }, 'size', { Small: 1, Large: 4 });`, 'size', 'Large'],
  ['a color as a number', `gui.addColor({ c: «0xff0000→0x0088ff» }, 'c');`, 'c', '#0088ff'],
  ['a color as text', `gui.addColor({ c: «'#F00'→'#0088ff'» }, 'c');`, 'c', '#0088ff'],
  ['a color as bytes', `gui.addColor({ c: «[255, 0, 0]→[0, 136, 255]» }, 'c', 255);`, 'c', '#0088ff'],
  [
    'a color by channels',
    `gui.addColor({ c: new THREE.Color(«1, 0, 0→0, 0.5334, 1») }, 'c');`,
    'c',
    '#0088ff',
  ],
];
const side = (code, which) => code.replace(/«(.*?)→(.*?)»/g, which);

for (const [what, code, name, value] of WRITTEN) {
  it(`writes to ${what}`, async (t) => {
    const result = await save(t, side(code, '$1'), name, value);
    assert.deepEqual([result.skipped, result.code], [undefined, side(code, '$2')]);
  });
}

const REFUSED = [
  [
    `gui.add(new THREE.Mesh().position, 'x'); const position = { x: 0 };`,
    'x',
    2,
    /^no literal gives .*x of a Vector3 \(main.js:1\)/,
  ],
  [
    `const p = JSON.parse('{"x":0}'); gui.add(p, 'x'); () => { const p = { x: 0 }; };`,
    'x',
    2,
    /^no literal gives/,
  ],
  [`for (const p of [{ x: 0 }, { x: 0 }]) gui.add(p, 'x');`, 'x', 2, /^several objects/],
  [`const p = { x: 0 }; p.x = 1; gui.add(p, 'x');`, 'x', 2, /^it did not start with/],
  [`gui.add({ x: Math.PI }, 'x');`, 'x', 2, /^its default is computed/],
  [
    `gui.addColor({ c: new THREE.Color(0xff0000) }, 'c');`,
    'c',
    '#0088ff',
    /red, green and blue are not written out/,
  ],
  [`gui.add({ x: 1 }, 'x', { One: 1, Thing: {} });`, 'x', 'Thing', /^the value does not fit/],
  [`gui.add({ x: 1 }, 'x');`, 'x', 'text', /^the value does not fit/],
];

for (const [code, name, value, reason] of REFUSED) {
  it(`says why it leaves ${code}`, async (t) => {
    const result = await save(t, code, name, value);
    assert.match(result.skipped.reason, reason);
    assert.equal(result.code, code);
  });
}

it('replaces a computed default once that is agreed', async (t) => {
  const { code } = await save(t, `gui.add({ x: Math.PI }, 'x');`, 'x', 2, { agreed: 'Math.PI' });
  assert.equal(code, `gui.add({ x: 2 }, 'x');`);
});

it('follows an import, and leaves another file’s object that looks the same', async (t) => {
  const more = { 'a.js': 'export const p = { x: 1 };', 'b.js': 'export const p = { x: 1 };' };
  const { read } = await save(t, `import { p } from './b.js'; gui.add(p, 'x');`, 'x', 2, {
    more,
    isMapped: false,
  });
  assert.deepEqual([read('a.js'), read('b.js')], [more['a.js'], 'export const p = { x: 2 };']);
});

it('with no source map, tells two calls apart by their names', async (t) => {
  const code = `gui.add({ x: 0 }, 'x').name('A'); gui.add({ x: «0→2» }, 'x').min(0).name('B');`;
  assert.equal((await save(t, side(code, '$1'), 'B', 2, { isMapped: false })).code, side(code, '$2'));
});
