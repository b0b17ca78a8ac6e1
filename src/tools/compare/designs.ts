import { realDate } from '../../base/real-time.js';
import { messageOf } from '../../base/errors.js';
import { Listeners } from '../../base/listeners.js';
import { notSaving } from '../../base/storage/idb-shelf.js';
import type { Point } from '../../page/geometry.js';
import { writePreference } from '../../page/overlay/preferences.js';
import { pageScroll } from '../../page/page-scroll.js';
import { onRouteChange } from '../../page/route-change.js';
import { bestFit, currentRoute, type Design, newDesign } from './design.js';
import { designShelf } from './design-shelf.js';
import { guessScale, type Picture, readDesign } from '../../page/compare/read-design.js';

/** The user's designs, and which of them is up. It follows the route and the viewport until `signal` aborts. */
export class Designs {
  all: Design[] = [];
  current: Design | undefined;
  /** The current design's image, once it is decoded. */
  picture: Picture | undefined;
  /** Why the current design cannot be shown, or designs cannot be saved. */
  problem: string | undefined;
  readonly watchers = new Listeners('the designs');
  readonly loaded: Promise<void>;
  /** The images that are in memory only, because the store refused them. */
  private readonly unsaved = new Map<string, Blob>();
  private fit: Design | undefined;

  constructor(signal: AbortSignal) {
    this.loaded = designShelf
      .list()
      .then((designs) => (this.all = designs))
      .catch((error: unknown) => this.storageFailed(error))
      .then(() => this.follow());
    onRouteChange(() => void this.follow(), signal);
    window.addEventListener('resize', () => void this.follow(), { signal });
    signal.addEventListener('abort', () => void this.show(undefined));
  }

  /** The current design's top left in the viewport. */
  get origin(): Point {
    const { x = 0, y = 0, scrolls = false } = this.current ?? {};
    const scroll = scrolls ? pageScroll() : { x: 0, y: 0 };
    return { x: x - scroll.x, y: y - scroll.y };
  }

  /** Rejects, with the cause, if the file is no usable image. Nothing has changed then. */
  async add(file: File): Promise<void> {
    const picture = await readDesign(file);
    await this.loaded;
    await this.keep(
      newDesign(file.name || 'Pasted image', guessScale(file.name, picture.width, innerWidth)),
      file,
      picture,
    );
  }

  choose(design: Design): void {
    void this.show(design);
    this.update({ chosenAt: realDate(), shown: true });
  }

  /** Changes the current design. */
  update(settings: Partial<Design>): void {
    const { current } = this;
    if (!current) return;
    Object.assign(current, settings);
    this.fit = bestFit(this.all, currentRoute(), innerWidth);
    this.watchers.emit();
    this.save(current);
  }

  /** Removes the current design. Returns the function that brings it back. */
  async remove(): Promise<() => void> {
    const { current } = this;
    const image = current && (await this.imageOf(current));
    this.all = this.all.filter((design) => design !== current);
    this.fit = bestFit(this.all, currentRoute(), innerWidth);
    if (current && !this.unsaved.delete(current.id))
      await designShelf.remove(current.id).catch((error: unknown) => this.storageFailed(error));
    this.noteCount();
    await this.show(this.fit);
    return () => current && image && void this.keep(current, image);
  }

  private async keep(design: Design, image: Blob, picture?: Picture): Promise<void> {
    this.all = [...this.all, design];
    this.fit = bestFit(this.all, currentRoute(), innerWidth);
    this.unsaved.set(design.id, image);
    await this.show(design, picture);
    try {
      await designShelf.add(design, image);
      this.unsaved.delete(design.id);
      this.save(design);
    } catch (error) {
      this.storageFailed(error);
    }
    this.noteCount();
  }

  private save(design: Design): void {
    if (!this.unsaved.has(design.id))
      designShelf.update(design).catch((error: unknown) => this.storageFailed(error));
  }

  /** So that a page load with no design to show loads no code and opens no database. */
  private noteCount(): void {
    writePreference('designs', this.all.length ? true : undefined);
  }

  /** A design chosen by hand stays up until another one, or none, becomes the fit. */
  private async follow(): Promise<void> {
    const fit = bestFit(this.all, currentRoute(), innerWidth);
    if (fit !== this.fit) await this.show((this.fit = fit));
    this.watchers.emit();
  }

  private async imageOf({ id }: Design): Promise<Blob | undefined> {
    return this.unsaved.get(id) ?? designShelf.image(id).catch(() => undefined);
  }

  private async show(design: Design | undefined, decoded?: Picture): Promise<void> {
    release(this.picture);
    [this.current, this.picture, this.problem] = [design, decoded, undefined];
    this.watchers.emit();
    if (!design || decoded) return;
    try {
      const image = await this.imageOf(design);
      if (!image) throw new Error(`The browser has lost the image of ${design.name}. Add it again.`);
      const picture = await readDesign(image);
      if (this.current === design && !this.picture) this.picture = picture;
      else release(picture);
    } catch (error) {
      if (this.current === design) this.problem = messageOf(error);
    }
    this.watchers.emit();
  }

  private storageFailed(error: unknown): void {
    this.problem = notSaving(error, 'design');
    this.watchers.emit();
  }
}

function release(picture: Picture | undefined): void {
  if (picture && 'close' in picture.source) picture.source.close();
}
