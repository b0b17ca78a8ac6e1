import { dirname, extname } from 'node:path';
import { compilerOf } from './compilers.js';
import { positionsIn } from './lines.js';
import type { Tag, TagFinder } from './tag.js';

/** A text's tags, in the order in which they open. Throws on a syntax error. */
export type MarkupReader = (text: string) => Tag[];

/** The files that can hold markup. */
export const MARKUP_FILE = /\.([cm]?[jt]sx?|vue|svelte|astro|html)$/;

async function finderFor(extension: string, folders: string[]): Promise<TagFinder> {
  switch (extension) {
    case 'html':
      return (await import('./html.js')).findHtml;
    case 'vue':
      return (await import('./vue.js')).vueFinder(compilerOf('vue/compiler-sfc', folders, ['nuxt']));
    case 'svelte':
      return (await import('./svelte.js')).svelteFinder(compilerOf('svelte/compiler', folders));
    case 'astro':
      return (await import('./astro.js')).astroFinder(folders);
    default:
      return (await import('./script.js')).scriptFinder(extension);
  }
}

const finders = new Map<string, TagFinder>();

/**
 * Loads the parser of a file's language. Rejects if the app does not have that framework's compiler.
 * @param file An absolute path. The file is not read.
 * @param root The app's root, where the compiler is looked for first.
 */
export async function markupReader(file: string, root: string): Promise<MarkupReader> {
  const extension = extname(file).slice(1);
  const key = `${extension} ${root}`;
  const find = finders.get(key) ?? (await finderFor(extension, [root, dirname(file)]));
  finders.set(key, find);
  return (text) => {
    const [tags, positionOf]: [Tag[], ReturnType<typeof positionsIn>] = [[], positionsIn(text)];
    find(text, (found) => {
      const { kind, name, start, end, attributes, parent, mayBeElement = false, owners = [] } = found;
      const attributesEnd = found.attributesEnd ?? attributes.at(-1)?.end ?? start + 1 + name.length;
      const { line, column } = positionOf(start);
      // With spreads, the tags would differ in shape, which slows all that reads them.
      const tag: Tag = {
        kind,
        name,
        mayBeElement,
        start,
        end,
        line,
        column,
        attributes,
        attributesEnd,
        parent,
        owners,
        children: [],
      };
      tags.push(tag);
      return tag;
    });
    return tags.sort((a, b) => a.start - b.start);
  };
}

/** The tag whose `<` is at a place. */
export const tagAt = (tags: Tag[], { line, column }: { line: number; column: number }): Tag | undefined =>
  tags.find((tag) => tag.line === line && tag.column === column);
