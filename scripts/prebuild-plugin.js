// A dev server waits for its config, and Node takes about a millisecond for each module. So the plugins' entry points,
// and the loader that Turbopack's workers each load, are replaced with bundles. What they import lazily stays lazy.
import { isAbsolute, join, relative } from 'node:path';
import { transformSync } from 'esbuild';
import { build } from 'rolldown';
import { root } from './project.js';

const dist = join(root, 'dist');
const MODULES = [
  ...['vite', 'next', 'webpack', 'rspack'].map((host) => `src/entries/${host}/index`),
  'src/node/hosts/marks-loader',
];

/** Modules find the package's other files from their own address, so each keeps the one that it has in dist/. */
const ownAddresses = {
  name: 'own-addresses',
  transform: {
    filter: { code: 'import.meta.url' },
    handler(code, file) {
      const path = JSON.stringify(relative(dist, file).replaceAll('\\', '/'));
      // With a parser, since some modules write code for pages that has the same words.
      const marked = transformSync(code, { define: { 'import.meta.url': '__OWN__' } }).code;
      return marked.replaceAll('__OWN__', `new URL(${path}, __DIST__).href`);
    },
  },
  renderChunk: (code, { fileName }) =>
    code.replaceAll(
      '__DIST__',
      `new URL('${'../'.repeat(fileName.split('/').length - 1)}', import.meta.url)`,
    ),
};

await build({
  input: Object.fromEntries(MODULES.map((name) => [name, join(dist, `${name}.js`)])),
  platform: 'node',
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  plugins: [ownAddresses],
  checks: { bundlerTimings: false },
  output: { dir: dist, chunkFileNames: 'plugin/[name]-[hash].js' },
});
