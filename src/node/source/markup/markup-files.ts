import { resolve } from 'node:path';
import type { SourcePlace } from '../../../page/source/source-place.js';
import type { SeenElement } from '../../../tools/styles/edit-place.js';
import { lastingNames } from '../../markup/lasting-names.js';
import { MARKUP_FILE, type MarkupReader, markupReader, tagAt } from '../../markup/read-markup.js';
import type { Tag } from '../../markup/tag.js';
import { realPathOf } from '../../packages.js';
import type { AppFiles } from '../app-files.js';
import { readOwnFile } from '../project-files.js';
import { Skip } from '../skip.js';
import { MarkupFile } from './markup-file.js';

/** An element's own tag, or that of a component which makes it. */
export interface Use {
  file: MarkupFile;
  tag: Tag;
}

/** With `asChild`, a component of Radix or shadcn/ui makes no element, and gives its props to the tag inside it. */
export const isSlotted = ({ parent }: Tag): boolean =>
  !!parent?.attributes.some(({ name }) => /^as-?child$/i.test(name));

/** The files that one request reads, each parsed once. */
export class MarkupFiles {
  private readonly files = new Map<string, MarkupFile>();
  private readonly readers = new Map<string, MarkupReader>();

  constructor(readonly app: AppFiles) {}

  /** The element's tag if the app wrote it, and then those of the components that may pass it something. */
  async usesOf(element: SeenElement): Promise<[Use, ...Use[]]> {
    const uses = element.place ? [await this.ownUse(element, element.place)] : [];
    for (const place of element.around) {
      const file = await this.open(place).catch(() => undefined);
      const tag = file && tagAt(file.tags, place);
      // A component gives nothing to the tags that are written inside it.
      const holds = (use: Use): boolean =>
        !!tag &&
        use.file === file &&
        tag.start <= use.tag.start &&
        use.tag.end <= tag.end &&
        !(use.tag.parent === tag && isSlotted(use.tag));
      if (file && tag?.kind === 'component' && !uses.some(holds)) uses.push({ file, tag });
    }
    const [first, ...rest] = uses;
    if (first) return [first, ...rest];
    const skip = new Skip('a library or a script makes this element');
    throw element.around[0] ? skip.at(element.around[0]) : skip;
  }

  /** A script that a file imports, if it is the app's to write. */
  imported(path: string): MarkupFile | undefined {
    try {
      return /\.[cm]?[jt]sx?$/.test(path) ? this.read(path) : undefined;
    } catch {
      return undefined;
    }
  }

  private async ownUse(element: SeenElement, place: SourcePlace): Promise<Use> {
    const file = await this.open(place);
    const tag = tagAt(file.tags, place);
    const isSame =
      tag &&
      (tag.mayBeElement ||
        tag.name.toLowerCase() === element.tag.toLowerCase() ||
        /^svelte:|^component$/.test(tag.name));
    const name = tag && element.key && lastingNames(file.tags, file.text).get(tag);
    if (!isSame || (element.key && !element.key.endsWith(`:${name}`)))
      throw new Skip('its file has changed since the page loaded it').at(place);
    return { file, tag };
  }

  private async open(place: SourcePlace): Promise<MarkupFile> {
    const { root } = this.app.workspace;
    const path = realPathOf(resolve(root, place.file));
    if (!path || !MARKUP_FILE.test(path)) throw new Skip('its place in the source is not known').at(place);
    this.readers.set('script', await markupReader('any.tsx', root));
    this.readers.set(path, await markupReader(path, root));
    return this.read(path);
  }

  private read(path: string): MarkupFile {
    const reader = this.readers.get(path) ?? this.readers.get('script') ?? (() => []);
    const file = this.files.get(path) ?? new MarkupFile(this.app, path, readOwnFile(this.app, path), reader);
    this.files.set(path, file);
    return file;
  }
}
