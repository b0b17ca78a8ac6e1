// Save to source for the controls of the leva drop-in.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openProject } from '../../../../src/node/source/project.js';
import { folderWith } from '../../../support/folder.js';

const HEAD = "import { button, folder, useControls } from 'leva'; import * as ours from 'tweaklens/leva';\n";

async function save(t, code, values, defaults = {}, head = HEAD) {
  const folder = folderWith(t, { 'package.json': {}, 'app.jsx': head + code });
  const { skipped } = await openProject(folder.at('')).save({ defaults, values });
  return [folder.read('app.jsx').slice(head.length), skipped.map(({ reason }) => reason).join()];
}

// In the code, `«old|new»` is what a save changes.
for (const [code, values, defaults, head] of [
  [
    "useControls({ a: «1|2», b: «true|false», c: «'Hi'|'Ho'», go: button(go) })",
    { 'Controls/a': 2, 'Controls/b': false, 'Controls/c': 'Ho' },
    { 'Controls/a': 1 },
    "import { button, useControls } from 'leva';\n",
  ],
  [
    "ours.useControls('Sun', () => ({ In: ours.folder({ a: { value: «1|2», max: 5, label: 'A/B', onChange() {} } }) }), [])",
    { 'Sun/In/A∕B': 2 },
  ],
  [
    "useControls(() => { log(); return { gap: «'8px'|'12px'» }; })",
    { 'Controls/gap': 12 },
    { 'Controls/gap': 8 },
  ],
  ["useControls({ c: «'red'|'#00ff00'» })", { 'Controls/c': '#00ff00' }, { 'Controls/c': '#ff0000' }],
  [
    'useControls({ c: { value: «{ r: 1, g: 2, b: 3 }|{ r: 4, g: 5, b: 6 }» } })',
    { 'Controls/c': 'rgb(4, 5, 6)' },
    { 'Controls/c': 'rgb(1, 2, 3)' },
  ],
  [
    "useControls({ at: [0, Math.PI, «3|4»], to: { x: «1|2», y: 0, label: 'To' }, box: { value: { width: «1|5», height: 1 } } })",
    { 'Controls/at/Z': 4, 'Controls/To/X': 2, 'Controls/box/Width': 5 },
  ],
  ['useControls({ span: { value: [2, «8|9»], min: 0, max: 10 } })', { 'Controls/span/To': 9 }],
  [
    "useControls({ q: { value: «1|4», options: { Low: 1, High: 4 } }, m: { value: «'a'|'b'», options: ['a', 'b'] } })",
    { 'Controls/q': 'High', 'Controls/m': 'b' },
  ],
  ["useControls({ photo: { image: «'/a.png'|'/b.png'» } })", { 'Controls/photo': '/b.png' }],
  ['const SPEED = «1|2»; const schema = { speed: SPEED }; useControls(schema)', { 'Controls/speed': 2 }],
]) {
  it(`writes ${code}`, async (t) => {
    const [before, after] = ['$1', '$2'].map((side) => code.replace(/«(.*?)\|(.*?)»/g, side));
    assert.deepEqual(await save(t, before, values, defaults, head), [after, '']);
  });
}

for (const [code, values, reason] of [
  ['useControls({ a: props.size })', { 'Controls/a': 2 }, /its control has no literal/],
  ["useControls({ a: { options: ['a', 'b'] } })", { 'Controls/a': 'b' }, /its control has no literal/],
  [
    'useControls({ a: { r: 1, g: 2, b: 3, onChange } })',
    { 'Controls/a': '#fff' },
    /its control has no literal/,
  ],
  ['useControls({ a: { value: 1, max: 1 } })', { 'Controls/a': 2 }, /above max 1/],
  [
    "useControls({ a: { value: 1, label: 'X' }, b: { value: 1, label: 'X' } })",
    { 'Controls/X': 2 },
    /two controls/,
  ],
  ['{ const useControls = other; useControls({ a: 1 }) }', { 'Controls/a': 2 }, /no call site/],
]) {
  it(`leaves ${code}, as ${reason}`, async (t) => {
    const [after, said] = await save(t, code, values);
    assert.match(said, reason);
    assert.equal(after, code);
  });
}
