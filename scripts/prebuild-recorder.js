// webpack and Rspack compile all that a page may ever import, and take our files one by one. So they are given a
// loader that fetches rrweb from our route. Run this last: the other bundles take the loader as it is written.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { PARTS } from '../dist/src/link/own-protocol.js';
import { ROUTE } from '../dist/src/link/protocol.js';
import { root } from './project.js';

const file = `${PARTS}recorder.js`;
await build({
  stdin: { contents: "export { record } from '@rrweb/record';", resolveDir: root },
  outfile: join(root, 'dist', file),
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
});
writeFileSync(
  join(root, 'dist/src/link/remote/screen/load-recorder.js'),
  `export const loadRecorder = () => import(/* webpackIgnore: true */ new URL('${ROUTE}${file}', location.href).href);\n`,
);
