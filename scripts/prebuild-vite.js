// Bundles dist/ into dist/prebuilt, which the Vite dev server gives to pages as it is.
import { writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { build } from 'rolldown';
import { ignoreListed } from './ignore-list.js';
import { notices } from './notices.js';
import { entrySources, manifest, root } from './project.js';
import { uncountedLit } from './uncounted-lit.js';

const entries = Object.values(entrySources).map((source) => [
  basename(dirname(source)),
  join(root, 'dist', relative(root, source)).replace(/ts$/, 'js'),
]);
const forThePlugin = ['overlay/start', 'remote/tl-remote-page'].map((name) => [
  basename(name),
  join(root, `dist/components/${name}.js`),
]);

const onIgnoreList = {
  name: 'on-ignore-list',
  generateBundle(_options, chunks) {
    for (const chunk of Object.values(chunks)) chunk.code = ignoreListed(chunk.code);
  },
};

const { output } = await build({
  input: Object.fromEntries([
    ...entries,
    ...forThePlugin,
    ['dat', join(root, 'dist/src/entries/lil-gui/dat.js')],
  ]),
  external: Object.keys(manifest.peerDependencies),
  plugins: [{ name: 'uncounted-lit', renderChunk: uncountedLit }, onIgnoreList],
  output: {
    dir: join(root, 'dist/prebuilt'),
    minify: true,
    // What every page loads is one request, where esbuild would make thirty of it.
    codeSplitting: {
      groups: [{ name: 'closed', test: /overlay.start\.|entries.tweaklens.index|core.hold\./ }],
    },
  },
});

// It has every entry point and the remote page, and so all the packages that any bundle has.
writeFileSync(join(root, 'dist/NOTICES.txt'), notices(output.flatMap((chunk) => chunk.moduleIds ?? [])));
