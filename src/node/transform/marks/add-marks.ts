import { readFileSync } from 'node:fs';
import { isAbsolute, normalize, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MARK, marksIn } from '../../../page/source/marks.js';
import { lastingNames } from '../../markup/lasting-names.js';
import { markupReader } from '../../markup/read-markup.js';
import type { Tag } from '../../markup/tag.js';
import { type Insertion, Insertions } from './insertions.js';

const OURS = ['src', 'components'].map((name) =>
  fileURLToPath(new URL(`../../../../${name}/`, import.meta.url)),
);
/** Libraries, and what frameworks generate. */
const FOREIGN = /(^|\/)(node_modules|\.(yarn|nuxt|svelte-kit|astro|next|vite|react-router))\//;

/** A quick look, so that most scripts are never parsed. */
function mayHaveElements(code: string, file: string): boolean {
  if (/\b(html|svg)`/.test(code)) return true;
  if (/\.[cm]?ts$/.test(file)) return false;
  return /<[a-z]/i.test(code) && (!/\.[cm]?js$/.test(file) || /<\/[a-z]|\/>/.test(code));
}

/**
 * Gives each DOM element in a file of the app its mark. Returns nothing if it has none, or cannot be read: then the
 * app's own compiler has the better error.
 * @param code What the bundler has of the file. Whatever has been done to it, places are those of the file on disk.
 */
export async function addMarks(code: string, file: string, root: string): Promise<Insertions | undefined> {
  if (!mayHaveElements(code, file) || [` ${MARK}=`, `{ '${MARK}': `].some((mark) => code.includes(mark)))
    return undefined;
  const name = relative(root, file).replaceAll('\\', '/');
  if (isAbsolute(name) || FOREIGN.test(name) || OURS.some((folder) => normalize(file).startsWith(folder)))
    return undefined;
  try {
    const [read, onDisk] = [await markupReader(file, root), readFileSync(file, 'utf8')];
    const written = lastingNames(read(onDisk), onDisk);
    const given = code === onDisk ? written : lastingNames(read(code), code);
    const places = new Map<string, Tag>();
    written.forEach((lasting, tag) => places.set(lasting, tag));
    const markAt = marksIn(name);
    const added: Insertion[] = [];
    given.forEach((lasting, tag) => {
      const place = places.get(lasting);
      if (!place) return;
      const mark = markAt(place, lasting);
      // As the last attribute, it wins over one in a spread. A component gets no prop that it would not have had.
      const text = tag.mayBeElement
        ? ` {...(typeof ${tag.name} === 'string' ? { '${MARK}': '${mark}' } : {})}`
        : ` ${MARK}="${mark}"`;
      added.push({ at: tag.attributesEnd, text });
    });
    return given.size ? new Insertions(code, added) : undefined;
  } catch {
    return undefined;
  }
}
