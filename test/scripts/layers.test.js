import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ESLint } from 'eslint';
import { findCircles } from '../../scripts/layers.js';
import { root } from '../../scripts/project.js';

const linter = new ESLint({ cwd: root });

for (const [filePath, code, refusal] of [
  ['src/base/a.ts', "export type { Tweak } from '../core/types.js';", /higher layer/],
  ['src/page/a.ts', "import('../link/protocol.js');", /higher layer/],
  ['src/link/a.ts', "export type A = import('../node/options.js').PluginOptions;", /higher layer/],
  ['src/tools/info/a.ts', "import '../measure/snap.js';", /Tools do not import each other/],
  ['components/ui/a.ts', "import '../overlay/mount.js';", /higher layer/],
  ['src/node/server/a.ts', "export type { Plugin } from 'vite';", /Only a host knows its bundler/],
  ['src/loose.ts', 'export {};', /none of the layers/],
  ['src/tools/info/a.ts', "import '../../core/store.js';", /^$/],
]) {
  it(`the linter answers ${refusal} to ${code} in ${filePath}`, async () => {
    const [{ messages }] = await linter.lintText(code, { filePath });
    assert.match(messages.map(({ message }) => message).join(), refusal);
  });
}

it('a circle of imports is found, and two ways to one file are none', () => {
  const graph = { a: ['b', 'c'], b: ['d'], c: ['d'], d: [] };
  const circles = () => findCircles(['a'], (file) => graph[file]);
  assert.deepEqual(circles(), []);
  graph.d = ['a'];
  assert.deepEqual(circles(), [['d', 'a', 'b', 'd']]);
});
