// Runs in the page, under a dev server only.
import { report } from '../base/errors.js';
import { randomId } from '../base/random-id.js';
import { type DevLink, getSetup, type SaveResult } from '../base/setup.js';
import { keepForTab, readForTab } from '../base/storage/tab-shelf.js';
import { judge } from '../core/cell.js';
import { isWithin } from '../core/paths.js';
import { getStore } from '../core/store.js';
import type { TweakValues } from '../core/types.js';
import { reopenAfterReload } from '../page/overlay/reload.js';
import { GROUP } from '../tools/styles/group.js';
import { HotModules } from './hot-modules.js';
import { post } from './post.js';
import { EVENTS, type Hot, HOT_KEY, type SaveRequest, type VariablePlaces } from './protocol.js';

/** What has to outlast the reload that writing a file may cause. */
interface Progress {
  request?: SaveRequest;
  result?: SaveResult;
  /** What stays of the last result, while one of its questions is being answered. */
  earlier?: SaveResult;
  /** Edits that are now in the source. Each is cleared once the page runs that source. */
  toClear?: TweakValues;
  /** The defaults that they had before. */
  replaced?: TweakValues;
}

/** Asks the page that has the stylesheets. */
type FindPlaces = (paths: string[]) => Promise<VariablePlaces>;

class Link implements DevLink {
  readonly modules = new HotModules();
  private progress: Progress = {};

  constructor(private readonly findPlaces: FindPlaces) {}

  get result(): SaveResult | undefined {
    return this.progress.result;
  }

  /** Picks up a save that a reload interrupted. */
  resume(): void {
    this.progress = readForTab<Progress>('save') ?? {};
    getStore().watchers.add(() => this.clearSaved());
    const { request } = this.progress;
    if (request) this.send(request).catch((error: unknown) => report('the save did not finish', error));
  }

  async save(paths: string[], replace?: Record<string, string>): Promise<void> {
    const places = await this.placesOf(paths);
    const { written = [], skipped = [] } = (replace && this.result) ?? {};
    this.keep({ earlier: { written, skipped: skipped.filter(({ path }) => !paths.includes(path)) } });
    const cells = paths.flatMap((path) => getStore().cells.get(path) ?? []);
    return this.send({
      id: randomId(),
      values: Object.fromEntries(cells.map(({ path, value }) => [path, value])),
      defaults: Object.fromEntries(cells.map(({ path, declaration }) => [path, declaration.default])),
      places,
      replace,
    });
  }

  async openInEditor(path: string): Promise<void> {
    await post('open', { path, places: await this.placesOf([path]) });
  }

  async openFrame(frame: string): Promise<void> {
    await post('open-frame', { frame });
  }

  dismissResult(): void {
    this.keep({ result: undefined });
  }

  declared(path: string): void {
    this.modules.note().paths.add(path);
  }

  listening(stop: () => void): void {
    this.modules.note().stops.push(stop);
  }

  get isSaving(): boolean {
    return !!(this.progress.request ?? this.progress.result);
  }

  private async placesOf(paths: string[]): Promise<VariablePlaces> {
    const variables = paths.filter((path) => isWithin(path, GROUP));
    return variables.length ? this.findPlaces(variables) : {};
  }

  private async send(request: SaveRequest): Promise<void> {
    this.keep({ request, result: undefined });
    let isLeaving = false;
    const leaving = (): unknown => (isLeaving = true);
    window.addEventListener('beforeunload', leaving);
    try {
      const result = await post<SaveResult>('save', request);
      const written = result.written.map(({ path, value }) => [path, value]);
      const { earlier } = this.progress;
      this.keep({
        request: undefined,
        result: {
          written: [...result.written, ...(earlier?.written ?? [])],
          skipped: [...result.skipped, ...(earlier?.skipped ?? [])],
        },
        toClear: { ...this.progress.toClear, ...Object.fromEntries(written) },
        replaced: { ...this.progress.replaced, ...request.defaults },
      });
    } catch (error) {
      if (!isLeaving) this.keep({ request: undefined });
      throw error;
    } finally {
      window.removeEventListener('beforeunload', leaving);
    }
  }

  private clearSaved(): void {
    const store = getStore();
    const waiting = Object.entries(this.progress.toClear ?? {});
    const arrived = waiting.filter(([path, value]) => {
      const now = store.cells.get(path)?.declaration.default;
      // A CSS tool may respell what was written, as `#0000ff` to `#00f`.
      const isRespelled =
        isWithin(path, GROUP) && now !== undefined && now !== (this.progress.replaced?.[path] ?? now);
      return now === value || isRespelled;
    });
    if (!arrived.length) return;
    this.keep({ toClear: Object.fromEntries(waiting.filter((entry) => !arrived.includes(entry))) });
    // An edit made since the save stays, also while a set that is being tried on hides it.
    const spent = arrived.filter(([path, value]) => {
      const [cell, edit] = [store.cells.get(path), store.edits.values.get(path)];
      const verdict = cell && edit !== undefined && judge(cell.declaration, edit);
      return verdict && 'value' in verdict && verdict.value === value;
    });
    if (spent.length) store.edit(spent.map(([path]) => [path, undefined]));
  }

  private keep(change: Progress): void {
    this.progress = { ...this.progress, ...change };
    keepForTab('save', this.progress);
    getStore().announce();
  }
}

/** Call it once the page's setup is in place, since that decides where the store keeps its data. */
export function linkToServer(findPlaces: FindPlaces): Link {
  const link = new Link(findPlaces);
  link.resume();
  return link;
}

/**
 * The same for a page of the app, which also follows hot reloads.
 * @param offerDevice Called when a remote page is open.
 */
export function connect(hot: Hot, overlay: { isOpen?: boolean }, offerDevice: () => Promise<void>): DevLink {
  const link = linkToServer(async (paths) =>
    (await import('../tools/styles/css-variables.js')).cssVariables().placesOf(paths),
  );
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
