import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { manifest, root } from '../../scripts/project.js';
import { run } from './consumer.js';
import { EXPORTS } from './exports.js';

const entries = Object.entries(manifest.exports)
  .filter(([, { types }]) => types)
  .map(([path, { types }]) => [manifest.name + path.slice(1), join(root, types)]);
const pinned = (read) =>
  Object.fromEntries(Object.entries(EXPORTS).map(([name, both]) => [name, read(both)]));
const namesIn = ({ values, types = '' }) => `${values} ${types}`.split(' ').filter(Boolean).sort();

for (const condition of ['development', 'production', 'tweaklens-enabled']) {
  it(`every entry point imports in Node under ${condition}, and exports just what is pinned`, async () => {
    const script = `const found = {};
      for (const name of ${JSON.stringify(entries.map(([name]) => name))}) found[name] = Object.keys(await import(name)).join(' ');
      console.log(JSON.stringify(found));`;
    const found = await run(root, process.execPath, [
      `--conditions=${condition}`,
      '--input-type=module',
      '-e',
      script,
    ]);
    assert.deepEqual(
      JSON.parse(found),
      pinned(({ values }) => values),
    );
  });
}

it('the declarations export just what is pinned', () => {
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const found = entries.map(([name, file]) => [
    name,
    exportsOf(file)
      .map((symbol) => symbol.name)
      .sort(),
  ]);
  assert.deepEqual(Object.fromEntries(found), pinned(namesIn));
});

it('the API page names every export', () => {
  const page = readFileSync(join(root, 'docs/api.md'), 'utf8');
  const names = Object.values(EXPORTS).flatMap(namesIn);
  assert.deepEqual(
    names.filter((name) => name !== 'default' && !new RegExp(`\`@?${name}\\b`).test(page)),
    [],
  );
});
