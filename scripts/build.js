// Checks the types and compiles the source into dist/, file for file, and into the one-file build.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { byNodeEnv } from './by-node-env.js';
import { cache, filesIn, fingerprint, SOURCES } from './cache.js';
import { ignoreListed } from './ignore-list.js';
import { prebuildPage } from './prebuild-page.js';
import { bin, root } from './project.js';
import { squeezeTemplates } from './squeeze-templates.js';

// The tests check the derived files as they are committed.
if (!process.argv.includes('--as-is')) await (await import('./derive.js')).derive();

const standalone = join(root, 'dist/standalone.js');
const stamp = { file: join(cache, 'built'), text: fingerprint(SOURCES) };
if (existsSync(standalone) && existsSync(stamp.file) && readFileSync(stamp.file, 'utf8') === stamp.text)
  process.exit(0);

// The compiler keeps its output, to redo only what has changed. That also keeps files whose source is gone.
const compiled = join(cache, 'compiled');
const flags = ['--incremental', '--outDir', compiled, '--tsBuildInfoFile', join(compiled, 'state.json')];
rmSync(join(root, 'dist'), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [bin('typescript', 'tsc'), ...flags], {
  cwd: root,
  stdio: 'inherit',
});
if (status !== 0) process.exit(status ?? 1);

for (const source of ['src', 'components'].flatMap(filesIn).filter((file) => /(?<!\.d)\.c?ts$/.test(file))) {
  mkdirSync(dirname(join(root, 'dist', source)), { recursive: true });
  for (const name of ['.$1js', '.d.$1ts'].map((ending) => source.replace(/\.(c?)ts$/, ending))) {
    const text = readFileSync(join(compiled, name), 'utf8');
    writeFileSync(join(root, 'dist', name), /^components.*\.js$/.test(name) ? squeezeTemplates(text) : text);
  }
}

for (const file of filesIn('dist/src/entries').filter((name) => name.endsWith('/production.js'))) {
  const beside = (name) => join(root, dirname(file), `${name}.js`);
  const [live, inert] = ['index', 'production'].map((name) => readFileSync(beside(name), 'utf8'));
  writeFileSync(beside('by-node-env'), byNodeEnv(live, inert));
}

await build({
  absWorkingDir: root,
  entryPoints: {
    standalone: 'dist/src/entries/standalone/index.js',
    remote: 'dist/components/remote/start.js',
  },
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2022',
  // Tagged templates keep their characters as they are, which a page that is not UTF-8 would garble.
  supported: { 'template-literal': false },
});

await prebuildPage('dist/src/entries/next/dev-page.js');
await import('./prebuild-vite.js');
await import('./prebuild-plugin.js');
await import('./prebuild-recorder.js');

// DevTools lists node_modules by itself, but the one-file build can lie anywhere.
writeFileSync(standalone, ignoreListed(readFileSync(standalone, 'utf8')));
writeFileSync(stamp.file, stamp.text);
