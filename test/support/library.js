import { build } from 'esbuild';
import { madeOnce, SOURCES } from '../../scripts/cache.js';
import { entrySources, root } from '../../scripts/project.js';

export const fileOf = (entry) => entry.replace('/', '-');

/** These go into the app's own bundle, to share its copy of the framework. */
export const isAdapter = (entry) => /\/(react|vue)$/.test(entry);

/** The folder of the library as test pages load it: a file for each entry point, and the lazy chunks. */
export const builtLibrary = () =>
  madeOnce('library', [...SOURCES, 'test/support/library.js'], (outdir) =>
    build({
      entryPoints: Object.entries(entrySources)
        .filter(([entry]) => !isAdapter(entry))
        .map(([entry, source]) => ({ in: source, out: fileOf(entry) })),
      bundle: true,
      splitting: true,
      format: 'esm',
      absWorkingDir: root,
      logLevel: 'error',
      outdir,
    }),
  );
