// Turbopack compiles all that a page may ever import before it serves the page, and the overlay would double a cold
// start of Next.js. So what runs at once becomes one small file for it, and our own server serves the rest.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.js';

const FOLDER = 'dist/parts';
const SHARED = "globalThis[Symbol.for('tweaklens.parts')]";
const OPTIONS = { absWorkingDir: root, bundle: true, minify: true, format: 'esm', target: 'es2022' };

/** Replaces the compiled module `page` with its bundle. */
export async function prebuildPage(page) {
  const { ROUTE } = await import('../dist/src/link/protocol.js');
  const { PARTS } = await import('../dist/src/link/own-protocol.js');
  rmSync(join(root, FOLDER), { recursive: true, force: true });
  const split = { entryPoints: { start: page }, outdir: FOLDER, splitting: true, metafile: true };
  const { outputs } = (await build({ ...OPTIONS, ...split })).metafile;

  const start = `${FOLDER}/start.js`;
  const atOnce = new Set([start]);
  for (const file of atOnce)
    for (const { path, kind } of outputs[file].imports) if (kind === 'import-statement') atOnce.add(path);
  const shared = [...atOnce].slice(1);
  const contents = `${shared.map((file, index) => `import * as part${index} from './${file}';`).join('')}
    import './${start}';
    ${SHARED} = [${shared.map((_, index) => `part${index}`)}];`;
  const fromOurServer = (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path: ROUTE + PARTS + basename(path), external: true } : undefined,
    );
  await build({
    ...OPTIONS,
    stdin: { contents, resolveDir: root },
    outfile: page,
    // The package says that its files have no side effects.
    ignoreAnnotations: true,
    plugins: [{ name: 'from-our-server', setup: fromOurServer }],
  });
  const code = readFileSync(join(root, page), 'utf8');
  writeFileSync(
    join(root, page),
    code.replaceAll(`import("${ROUTE}`, `import(/*webpackIgnore:true*/"${ROUTE}`),
  );

  // A part that is served gets these from the page's bundle, so that no module runs twice.
  shared.forEach((file, index) =>
    writeFileSync(join(root, file), `export const {${outputs[file].exports}} = ${SHARED}[${index}];\n`),
  );
  rmSync(join(root, start));
}
