import type { UnpluginOptions } from 'unplugin';
import type { Plugin } from 'vite';
import { MARK } from '../../../page/source/marks.js';
import { SOURCE_FILE } from '../../transform/file-types.js';
import type { Insertions } from '../../transform/marks/insertions.js';
import { dropUnusedHtmlHook } from './frameworks.js';
import { appRootOf } from './paths.js';

const NAME = 'tweaklens:marks';
const MARKS = new RegExp(`${MARK}="[^"]*`, 'g');
const marksIn = (code: string): string => code.match(MARKS)?.join() ?? '';

/** Marks the app's elements under Vite and Rollup. It gets a file before a compiler does, wherever it is listed. */
export function marksPlugin(isWanted: () => boolean): UnpluginOptions {
  let [root, isTest] = [process.cwd(), false];
  /** The marks that pages have of each Vue file. */
  const served = new Map<string, string>();
  const comparedMarked = new Set<string>();

  async function mark(code: string, file: string): Promise<Insertions | undefined> {
    if (isTest || !isWanted()) return undefined;
    return (await import('../../transform/marks/add-marks.js')).addMarks(code, file, root);
  }

  const transform = {
    order: 'pre' as const,
    async handler(code: string, id: string) {
      const [file = '', query = ''] = id.split('?');
      // The blocks of a component come again, one by one.
      const isPart = /\.(vue|svelte|astro)$/.test(file) ? !!query : /(^|&)(raw|url|worker)\b/.test(query);
      if (isPart || !SOURCE_FILE.test(file) || id.startsWith('\0')) return undefined;
      const text = await mark(code, file);
      if (!text) return undefined;
      const marked = text.toString();
      if (file.endsWith('.vue')) served.set(file, marksIn(marked));
      return { code: marked, map: text.mapTo(file) };
    },
  };

  /**
   * Astro and Vue compare a changed file with what they had, to update its styles alone. Astro has the marked text. Vue
   * has the text on disk, and would miss that marks have moved, so from then on it compares marked ones too.
   */
  const handleHotUpdate: Plugin['handleHotUpdate'] = {
    order: 'pre',
    async handler(update) {
      const { file } = update;
      if (!served.has(file) && !file.endsWith('.astro')) return;
      const marked = (await mark(await update.read(), file))?.toString();
      if (!marked) return;
      if (served.get(file) !== marksIn(marked)) comparedMarked.add(file);
      if (comparedMarked.has(file)) update.read = () => marked;
    },
  };

  return {
    name: NAME,
    enforce: 'pre',
    rollup: { transform },
    vite: {
      configResolved(config) {
        root = appRootOf(config);
        isTest = config.mode === 'test' || config.plugins.some(({ name }) => name.startsWith('vitest'));
        dropUnusedHtmlHook(config, NAME);
      },
      transform,
      handleHotUpdate,
      transformIndexHtml: {
        order: 'pre',
        handler: async (html, { filename }) => (await mark(html, filename))?.toString(),
      },
    },
  };
}
