// Checks the types and compiles the source into dist/, file for file, and into the one-file build.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bin, root } from './project.js';
import { squeezeTemplates } from './squeeze-templates.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [bin('typescript', 'tsc')], { cwd: root, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

for (const name of readdirSync(join(root, 'dist/components'), { recursive: true })) {
  const file = join(root, 'dist/components', name);
  if (name.endsWith('.js')) writeFileSync(file, squeezeTemplates(readFileSync(file, 'utf8')));
}

await build({
  absWorkingDir: root,
  entryPoints: ['dist/components/standalone/index.js'],
  outfile: 'dist/standalone.js',
  bundle: true,
  minify: true,
  target: 'es2022',
  // Tagged templates keep their characters as they are, which a page that is not UTF-8 would garble.
  supported: { 'template-literal': false },
});

// DevTools skips ignore-listed code, so a logged line names its caller and not our wrapper. It lists
// node_modules by itself; the one-file build can lie anywhere, so it gets a map that only says this.
const standalone = join(root, 'dist/standalone.js');
const code = readFileSync(standalone, 'utf8');
const mappings = code.trimEnd().split('\n').fill('AAAA').join(';');
const map = {
  version: 3,
  sources: ['tweaklens'],
  sourcesContent: [''],
  names: [],
  mappings,
  ignoreList: [0],
};
writeFileSync(
  standalone,
  `${code}//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}\n`,
);
