import { basename, dirname, join } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import { FileCache } from '../../file-cache.js';
import { type CssImport, type CssSite, readStyles } from './css-sites.js';
import { stylesIn } from './parse-styles.js';

/** `text` is that of the file when the site was found. */
export type SheetSite = CssSite & { file: string; text: string };

interface StyleFile {
  text: string;
  items: (CssSite | CssImport)[];
  fault?: string;
}

export const styleFiles = new FileCache((text, file): StyleFile => {
  try {
    const styles = /--|@(import|use|forward)/i.test(text) ? stylesIn(text, file) : [];
    return { text, items: styles.flatMap(readStyles) };
  } catch (error) {
    return { text, items: [], fault: messageOf(error).replace('<css input>:', 'at ') };
  }
});

/** The files that a relative import may mean. Sass leaves out the extension, an underscore and `index`. */
export function meanings(file: string, address: string): string[] {
  const path = join(dirname(file), address);
  const stems = [path, join(dirname(path), `_${basename(path)}`), join(path, '_index'), join(path, 'index')];
  const endings = /(?<!\.s)css$/i.test(file) ? ['', '.css'] : ['', '.scss', '.sass', '.less', '.css'];
  return endings.flatMap((ending) => stems.map((stem) => stem + ending));
}

/** The sites of a file, and of those of `files` that it imports by a relative address, as a bundler joins them. */
function joinImports(entry: string, files: Set<string>): { sites: SheetSite[]; parts: Set<string> } {
  const [seen, parts] = [new Set<string>(), new Set<string>()];
  const read = (file: string, media: string[], under: string, chain: string[]): SheetSite[] => {
    const { text = '', items = [] } = styleFiles.get(file) ?? {};
    return items.flatMap((item) => {
      if ('value' in item) return { ...item, media: [...media, ...item.media], file, text };
      const part = meanings(file, item.address).find((candidate) => files.has(candidate));
      const conditions = under + item.conditions;
      // A second import under the same conditions is dropped.
      if (!part || chain.includes(part) || seen.has(part + conditions)) return [];
      seen.add(part + conditions);
      parts.add(part);
      return read(part, item.media ? [...media, item.media] : media, conditions, [...chain, part]);
    });
  };
  return { sites: read(entry, [], '', [entry]), parts };
}

/**
 * The declarations of one custom property, for each of the files that no other imports. Those of one list are in the
 * order that the page has them in. The order among the lists is not known.
 */
export function sheetsDeclaring(name: string, files: string[]): SheetSite[][] {
  const all = new Set(files);
  const joined = [...all].map((file) => ({ file, ...joinImports(file, all) }));
  const imported = new Set(joined.flatMap(({ parts }) => [...parts]));
  const sheets = joined
    .filter(({ file }) => !imported.has(file))
    .map(({ sites }) => sites.filter((site) => site.name.replaceAll('/', '∕') === name));
  const hasOwnTheme = sheets.flat().some(({ theme }) => theme === 'own');
  return sheets
    .map((sites) => [
      // Tailwind puts its theme first, with the last value that each variable was given.
      ...sites.filter(({ theme }) => theme === (hasOwnTheme ? 'own' : 'default')).slice(-1),
      ...sites.filter(({ theme }) => !theme),
    ])
    .filter(({ length }) => length);
}
