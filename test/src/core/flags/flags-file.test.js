import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readJsonObject } from '../../../../src/core/share/read-json.js';
import { jsonProvider } from '../../../../src/entries/flags/index.js';
import { writeDeclarations } from '../../../../src/node/transform/flags/declarations.js';

it('a number written with a point is declared as a Float, and each key finds its value', () => {
  const file = readJsonObject(
    '{ "ui": { "alpha": { "Value": 1.0 }, "rows": { "Value": 2 }, "v1.2": 3.0 }, "scale": 4.00, "top": { "Value": 0.0 } }',
  );
  const { get } = jsonProvider(file.values);
  const declared = [...writeDeclarations(file).matchAll(/flag\.(\w+)\(.*key: '(.*?)'/g)];
  assert.deepEqual(
    declared.map(([, kind, key]) => `${kind} ${get(key)}`),
    ['float 1', 'int 2', 'float 3', 'float 4', 'float 0'],
  );
});

it('a key with two values, or a number that does not fit, names its line', () => {
  assert.throws(() => readJsonObject('{ "a": { "b": 1,\n"b": 2 } }'), /Line 2: "b" is given twice/);
  assert.throws(() => readJsonObject('{\n"a": 1e999 }'), /Line 2: 1e999 is too large/);
});
