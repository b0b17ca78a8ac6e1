import assert from 'node:assert/strict';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import webpack from 'webpack';
import { sourcePosition } from '../../../../src/node/hosts/webpack/source-position.js';
import { folderWith } from '../../../support/folder.js';

it("with webpack's default devtool, which makes no source map, a frame still has its line", async (t) => {
  const app = folderWith(t, {
    'src/index.js':
      "import { name } from './name.js';\nexport const a = 1;\n\nlog.info('Hello', name);\nlog[name]();",
    'src/name.js': "export const name = 'info';",
  });
  const compiler = webpack({ context: app.at(''), mode: 'development', output: { path: app.at('dist') } });
  await promisify(compiler.run.bind(compiler))();
  const frames = [];
  runInNewContext(app.read('dist/main.js'), {
    log: { info: () => frames.push(new Error().stack.split('\n')[2]) },
  });
  const file = app.at('src/index.js');
  assert.deepEqual(await Promise.all(frames.map((frame) => sourcePosition(compiler, ['main.js'], frame))), [
    { file, line: 4 },
    { file, line: 1, isLineUnknown: true },
  ]);
});
