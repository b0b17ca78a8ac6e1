import { madeOnce, SOURCES } from '../../scripts/cache.js';
import { entrySources, root } from '../../scripts/project.js';

export const fileOf = (entry) => entry.replace('/', '-');

/** These go into the app's own bundle, to share its copy of the framework. */
export const isAdapter = (entry) => /\/(react|vue|leva)$/.test(entry);

/** The folder of the library as test pages load it: a file for each entry point, and the lazy chunks. */
export const builtLibrary = () =>
  madeOnce('library', [...SOURCES, 'test/support/library.js'], async (dir) => {
    const { build } = await import('rolldown');
    const entries = Object.entries(entrySources).filter(([entry]) => !isAdapter(entry));
    await build({
      cwd: root,
      input: Object.fromEntries(entries.map(([entry, source]) => [fileOf(entry), source])),
      // Each request costs a test some milliseconds, and a page would make seventy.
      output: {
        dir,
        codeSplitting: {
          groups: [
            { name: 'closed', test: /entries.(tweaklens|overlay).index/, priority: 1 },
            { name: 'open', test: /overlay.lazy-parts/ },
          ],
        },
      },
    });
  });
