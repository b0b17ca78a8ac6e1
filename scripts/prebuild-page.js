// Turbopack, webpack and Rspack compile all that a page may ever import before they serve it, and the overlay would
// double a cold start. So what runs at once becomes one small file for them, and our own server serves the rest.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.js';
import { uncountedLit } from './uncounted-lit.js';

const FOLDER = 'dist/parts';
const SHARED = "globalThis[Symbol.for('tweaklens.parts')]";
const OPTIONS = { absWorkingDir: root, bundle: true, minify: true, format: 'esm', target: 'es2022' };

const rewrite = (file, change) =>
  writeFileSync(join(root, file), change(readFileSync(join(root, file), 'utf8')));

/** Replaces the compiled module `nextPage` with its bundle, and puts that of webpack's page beside its module. */
export async function prebuildPage(nextPage) {
  const { ROUTE } = await import('../dist/src/link/protocol.js');
  const { PARTS } = await import('../dist/src/link/own-protocol.js');
  /** `address` turns the code of a part's path into that of where it is fetched from. */
  const pages = [
    { name: 'next', module: nextPage, outfile: nextPage, address: (path) => path },
    {
      name: 'webpack',
      module: 'dist/src/entries/webpack/dev-page.js',
      outfile: 'dist/src/entries/webpack/prebuilt-page.js',
      // Where the app's own chunks come from, since the page may be a backend's.
      address: (path) => `new URL(__webpack_public_path__+${path}.slice(1),document.baseURI).href`,
    },
  ];
  rmSync(join(root, FOLDER), { recursive: true, force: true });
  const entryPoints = Object.fromEntries(pages.map(({ name, module }) => [name, module]));
  const split = { entryPoints, outdir: FOLDER, splitting: true, metafile: true };
  const { outputs } = (await build({ ...OPTIONS, ...split })).metafile;
  for (const file of Object.keys(outputs)) rewrite(file, uncountedLit);

  const starts = pages.map(({ name }) => `${FOLDER}/${name}.js`);
  const atOnce = new Set(starts);
  for (const file of atOnce)
    for (const { path, kind } of outputs[file].imports) if (kind === 'import-statement') atOnce.add(path);
  const shared = [...atOnce].slice(starts.length);
  const fromOurServer = (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path: ROUTE + PARTS + basename(path), external: true } : undefined,
    );
  for (const [index, { outfile, address }] of pages.entries()) {
    // Of several bundles on a page, the first is the one that starts.
    const contents = `${shared.map((file, at) => `import * as part${at} from './${file}';`).join('')}
      export * from './${starts[index]}';
      ${SHARED} ??= [${shared.map((_, at) => `part${at}`)}];`;
    await build({
      ...OPTIONS,
      stdin: { contents, resolveDir: root },
      outfile,
      // The package says that its files have no side effects.
      ignoreAnnotations: true,
      plugins: [{ name: 'from-our-server', setup: fromOurServer }],
    });
    const ofPart = new RegExp(`import\\(("${ROUTE}[^"]+")\\)`, 'g');
    rewrite(outfile, (code) =>
      code.replace(ofPart, (_, path) => `import(/*webpackIgnore:true*/${address(path)})`),
    );
  }

  // A part that is served gets these from the page's bundle, so that no module runs twice.
  shared.forEach((file, index) =>
    writeFileSync(join(root, file), `export const {${outputs[file].exports}} = ${SHARED}[${index}];\n`),
  );
  for (const start of starts) rmSync(join(root, start));
}
