// Checks the types and compiles the source into dist/, file for file, and into the one-file build.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bin, root } from './project.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [bin('typescript', 'tsc')], { cwd: root, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

await build({
  absWorkingDir: root,
  entryPoints: ['components/standalone/index.ts'],
  outfile: 'dist/standalone.js',
  bundle: true,
  minify: true,
  target: 'es2022',
  // Tagged templates keep their characters as they are, which a page that is not UTF-8 would garble.
  supported: { 'template-literal': false },
});
