// From what a page knows about an element to tags in the app's files.
import { readFileSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { type Definition, isPlace, type Trail } from '../../page/source/around.js';
import type { SourcePlace } from '../../page/source/source-place.js';
import type { Use } from '../../page/source/uses.js';
import { elementAround, findUse, plainName } from '../markup/find-use.js';
import { positionsIn } from '../markup/lines.js';
import { MARKUP_FILE, markupReader, tagAt } from '../markup/read-markup.js';
import type { Tag } from '../markup/tag.js';
import { realPathOf } from '../packages.js';
import type { Host } from '../server/host.js';
import { AppFiles } from './app-files.js';

interface Markup {
  name: string;
  text: string;
  tags: Tag[];
}

const COMPONENT_FILE = /\.(vue|svelte|astro)$/;
const stemOf = (file: string): string => basename(file, extname(file));

/** Follows one request's trail. It reads only the app's own files. */
export class Trails {
  private readonly app: AppFiles;
  private readonly opened = new Map<string, Promise<Markup | undefined>>();

  constructor(
    root: string,
    private readonly host: Pick<Host, 'locate'>,
  ) {
    this.app = new AppFiles(root, {});
  }

  /** A file's real path, if it is the app's own. Svelte names it from the working folder. */
  private ownPath(name: string): string | undefined {
    const file = realPathOf(resolve(this.app.workspace.root, name)) ?? realPathOf(resolve(name));
    return file && !this.app.workspace.whyForeign(file) ? file : undefined;
  }

  private async open(name: string | undefined): Promise<Markup | undefined> {
    const file = name && MARKUP_FILE.test(name) && this.ownPath(name);
    if (!file) return undefined;
    const read = async (): Promise<Markup> => {
      const text = readFileSync(file, 'utf8');
      return {
        name: this.app.nameOf(file),
        text,
        tags: (await markupReader(file, this.app.workspace.root))(text),
      };
    };
    // A file that is half typed has no tags to find.
    if (!this.opened.has(file))
      this.opened.set(
        file,
        read().catch(() => undefined),
      );
    return this.opened.get(file);
  }

  private async siteOf(step: SourcePlace | Use): Promise<{ file?: string; line?: number }> {
    return !isPlace(step) && step.frame
      ? ((await this.host.locate(step.frame).catch(() => undefined)) ?? {})
      : step;
  }

  private async placeOfUse(use: Use, { around, text }: Trail): Promise<SourcePlace | undefined> {
    const { file, line } = await this.siteOf(use);
    const markup = await this.open(file);
    if (!markup) return undefined;
    const marks = around.filter(isPlace).filter((place) => place.file === markup.name);
    const isAround = (tag: Tag): boolean => marks.some((place) => tagAt([tag], place));
    const tag = findUse(markup.tags, markup.text, { ...use, line, text, isAround });
    return tag && { file: markup.name, line: tag.line, column: tag.column };
  }

  private async definitionAt(place: SourcePlace, wanted?: string): Promise<Definition | undefined> {
    const markup = await this.open(place.file);
    if (!markup) return undefined;
    const { name: file, tags, text } = markup;
    const isWanted = (name: string): boolean => !wanted || plainName(name) === plainName(wanted);
    if (COMPONENT_FILE.test(file))
      return isWanted(stemOf(file)) ? { name: stemOf(file), place: { file, line: 1, column: 1 } } : undefined;
    const owners = wanted ? tags.flatMap((tag) => tag.owners) : (tagAt(tags, place)?.owners ?? []);
    const owner = owners.findLast(({ name }) => /^[A-Z]/.test(name) && isWanted(name));
    return owner && { name: owner.name, place: { file, ...positionsIn(text)(owner.start) } };
  }

  /** A component may run under another name than it is written with. It is then found by the tag that it returns. */
  private async returning(
    step: SourcePlace | Use | undefined,
    name: string,
  ): Promise<Definition | undefined> {
    if (!step || !isPlace(step)) return undefined;
    const tag = tagAt((await this.open(step.file))?.tags ?? [], step);
    return tag && !tag.parent ? ((await this.definitionAt(step)) ?? { name, place: step }) : undefined;
  }

  /** Astro and Solid leave no clue. Where a component's outermost element is, its tag may be in the next file around. */
  private async usedAt(
    place: SourcePlace,
    trail: Trail,
    next: SourcePlace,
  ): Promise<SourcePlace | undefined> {
    const tag = tagAt((await this.open(place.file))?.tags ?? [], place);
    const name = tag && !elementAround(tag) && (await this.definitionAt(place))?.name;
    return name ? this.placeOfUse({ names: [name], file: next.file }, trail) : undefined;
  }

  /** Where the elements and components around are written, nearest first. */
  async around(trail: Trail): Promise<SourcePlace[]> {
    const { own, around } = trail;
    const hasClues = !around.every(isPlace);
    const steps = around.map(async (step, index) => {
      if (!isPlace(step)) return [await this.placeOfUse(step, trail)];
      const inner = around[index - 1] ?? own;
      return [!hasClues && inner && isPlace(inner) ? await this.usedAt(inner, trail, step) : undefined, step];
    });
    return (await Promise.all(steps)).flat().filter((place) => !!place);
  }

  /** The component with a name or, with none, the one that wrote the nearest place. */
  async definition(trail: Trail, name?: string): Promise<Definition | undefined> {
    if (!name) {
      const place = trail.own ?? (await this.around(trail))[0];
      return place && this.definitionAt(place);
    }
    // What a component renders lies before its use on the trail, and another one may have its name further out.
    const steps = [trail.own ?? [], trail.around].flat();
    for (const [index, step] of steps.entries()) {
      const isItsUse =
        !isPlace(step) && (step.names.length ? step.names.includes(name) : name === 'Anonymous');
      const own = isItsUse && (await this.open(step.ownFile));
      if (own) return { name, place: { file: own.name, line: 1, column: 1 } };
      const { file } = await this.siteOf(step);
      const found = file && (await this.definitionAt({ file, line: 1, column: 1 }, name));
      if (found) return found;
      if (isItsUse) return this.returning(steps[index - 1], name);
    }
    return undefined;
  }

  /** For each frame of a stack, `src/Card.tsx:12`, or nothing if it is not the app's code. */
  frames(frames: string[]): Promise<string[]> {
    return Promise.all(
      frames.map(async (frame) => {
        const position = await this.host.locate(frame).catch(() => undefined);
        const file = position && this.ownPath(position.file);
        return file ? this.app.nameOf(file, position.isLineUnknown ? undefined : position.line) : '';
      }),
    );
  }
}
