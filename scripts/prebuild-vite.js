// Bundles dist/ into dist/prebuilt, which the Vite dev server gives to pages as it is.
import { basename, dirname, join, relative } from 'node:path';
import { build } from 'rolldown';
import { ignoreListed } from './ignore-list.js';
import { entrySources, manifest, root } from './project.js';

const entries = Object.values(entrySources).map((source) => [
  basename(dirname(source)),
  join(root, 'dist', relative(root, source)).replace(/ts$/, 'js'),
]);
const forThePlugin = ['overlay/start', 'remote/tl-remote-page'].map((name) => [
  basename(name),
  join(root, `dist/components/${name}.js`),
]);

/** Each copy of Lit counts itself under these globals, and an app's own would warn of ours. */
const uncountedLit = {
  name: 'uncounted-lit',
  renderChunk: (code) => code.replace(/\.(litHtml|litElement|reactiveElement)Versions\b/g, '.tweaklens_$1'),
};

const onIgnoreList = {
  name: 'on-ignore-list',
  generateBundle(_options, chunks) {
    for (const chunk of Object.values(chunks)) chunk.code = ignoreListed(chunk.code);
  },
};

await build({
  input: Object.fromEntries([
    ...entries,
    ...forThePlugin,
    ['dat', join(root, 'dist/src/entries/lil-gui/dat.js')],
  ]),
  external: Object.keys(manifest.peerDependencies),
  plugins: [uncountedLit, onIgnoreList],
  output: {
    dir: join(root, 'dist/prebuilt'),
    minify: true,
    // What every page loads is one request, where esbuild would make thirty of it.
    codeSplitting: {
      groups: [{ name: 'closed', test: /overlay.start\.|entries.tweaklens.index|core.hold\./ }],
    },
  },
});
