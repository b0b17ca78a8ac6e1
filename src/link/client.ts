// Runs in the page, under a dev server only.
import { report } from '../base/errors.js';
import { type DevLink, getSetup, type SaveResult } from '../base/setup.js';
import { readForTab } from '../base/storage/tab-shelf.js';
import { reopenAfterReload } from '../page/overlay/reload.js';
import { HotModules } from './hot-modules.js';
import { post } from './post.js';
import { EVENTS, type Hot, HOT_KEY } from './protocol.js';
import type { FindPlaces, Progress, Saving } from './saving.js';

class Link implements DevLink {
  readonly modules = new HotModules();
  readonly ask = post;
  private readonly progress = readForTab<Progress>('save') ?? {};
  private loading: Promise<Saving> | undefined;

  /** Picks up a save that a reload interrupted. */
  constructor(private readonly findPlaces?: FindPlaces) {
    const { request, undoing, toClear, toRestore } = this.progress;
    if (request ?? undoing ?? Object.keys({ ...toClear, ...toRestore }).length)
      this.saving
        .then((saving) => saving.resume())
        .catch((error: unknown) => report('the save did not finish', error));
  }

  private get saving(): Promise<Saving> {
    return (this.loading ??= import('./saving.js').then(
      ({ Saving }) => new Saving(this.progress, this.findPlaces),
    ));
  }

  get result(): SaveResult | undefined {
    return this.progress.result;
  }

  get lastSave(): number {
    return this.progress.saves?.at(-1)?.number ?? 0;
  }

  get isSaving(): boolean {
    return !!(this.progress.request ?? this.progress.undoing ?? this.progress.result);
  }

  async save(paths: string[], replace?: Record<string, string>): Promise<void> {
    await (await this.saving).save(paths, replace);
  }

  async undoSave(): Promise<void> {
    await (await this.saving).undo(false);
  }

  async redoSave(): Promise<void> {
    await (await this.saving).undo(true);
  }

  async openInEditor(path: string): Promise<void> {
    await (await this.saving).openInEditor(path);
  }

  async openFrame(frame: string): Promise<void> {
    await post('open-frame', { frame });
  }

  dismissResult(): void {
    void this.saving.then((saving) => saving.keep({ result: undefined }));
  }

  declared(path: string): void {
    this.modules.note().paths.add(path);
  }

  listening(stop: () => void): void {
    this.modules.note().stops.push(stop);
  }
}

/** Call it once the page's setup is in place, since that decides where the store keeps its data. */
export function linkToServer(findPlaces?: FindPlaces): Link {
  return new Link(findPlaces);
}

/**
 * The same for a page of the app, which also follows hot reloads.
 * @param offerDevice Called when a remote page is open.
 */
export function connect(hot: Hot, overlay: { isOpen?: boolean }, offerDevice: () => Promise<void>): DevLink {
  const link = linkToServer();
  let offer: Promise<void> | undefined;
  hot.on(EVENTS.wanted, () => {
    // An inner frame has no overlay, and shares its edits with the page around it.
    if ('isOpen' in overlay)
      offer ??= offerDevice().catch((error: unknown) => report('Remote could not start', error));
  });
  Reflect.set(globalThis, Symbol.for(HOT_KEY), (id: string, paths: string[]) =>
    link.modules.evaluated(id, paths),
  );
  hot.on(EVENTS.pruned, ({ paths }: { paths: string[] }) => paths.forEach((id) => link.modules.pruned(id)));
  hot.on(EVENTS.warning, (message: string) => console.warn(`Tweaklens: ${message}`));
  hot.on(EVENTS.address, (networkUrl: string) => Object.assign(getSetup() ?? {}, { networkUrl }));
  hot.on(EVENTS.visited, async () => {
    if ('isOpen' in overlay) await (await import('./server/follow.js')).followServer(overlay);
  });
  hot.on(EVENTS.back, () => hot.send(EVENTS.hello));
  hot.send(EVENTS.hello);
  window.addEventListener('pagehide', () => overlay.isOpen && link.isSaving && reopenAfterReload());
  return link;
}
