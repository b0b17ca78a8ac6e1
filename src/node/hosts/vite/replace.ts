import type { UnpluginOptions } from 'unplugin';
import { ownFile } from '../../own-files.js';
import { ANY_REPLACED, dropInFor, REPLACED } from '../replace.js';
import { CLIENT } from './page-modules.js';
import { pageFile } from './prebuilt.js';

const PREFIX = '\0tweaklens:replaced:';

/** The `replace` option under the dev server. */
export function replacePlugin(isOn: boolean, hasPage: () => boolean): UnpluginOptions {
  const names = Object.keys(REPLACED);
  return {
    name: 'tweaklens:replace',
    enforce: 'pre',
    vite: {
      apply: (_config, { command }) => isOn && command === 'serve' && !process.env.VITEST,
      config({ optimizeDeps }) {
        // Left out of what is bundled ahead, so that a library which imports one gets ours too.
        if (optimizeDeps?.include)
          optimizeDeps.include = optimizeDeps.include.filter((name) => !names.includes(name));
        return { optimizeDeps: { exclude: names }, ssr: { noExternal: names } };
      },
      resolveId: {
        order: 'pre',
        filter: { id: new RegExp(`^${ANY_REPLACED}$`) },
        handler(id, _importer, options) {
          const dropIn = hasPage() && dropInFor(id);
          if (!dropIn) return undefined;
          return options?.ssr ? ownFile(dropIn.file) : PREFIX + dropIn.file;
        },
      },
      load(id) {
        const dropIn = Object.values(REPLACED).find(({ file }) => id === PREFIX + file);
        if (!dropIn) return undefined;
        const from = JSON.stringify(pageFile(dropIn.file));
        // The client has to be there before any tweak is.
        return `import '${CLIENT}'; export * from ${from}; ${dropIn.hasDefault ? `export { default } from ${from};` : ''}`;
      },
    },
  };
}
