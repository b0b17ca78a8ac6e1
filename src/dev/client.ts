// Runs in the page, under the Vite dev server only.
import { report } from '../errors.js';
import { reopenAfterReload } from '../overlay/reload.js';
import type { DevLink, SaveResult } from '../setup.js';
import { getStore } from '../tweaks/store.js';
import type { TweakValues } from '../tweaks/types.js';
import { HotModules } from './hot-modules.js';
import { HOT_KEY, ROUTE, type SaveRequest } from './protocol.js';

export interface Hot {
  on(event: string, listener: (data: never) => void): void;
  send(event: string): void;
}

/** What has to outlast the reload that writing a file may cause. */
interface Progress {
  request?: SaveRequest;
  result?: SaveResult;
  /** Edits that are now in the source. Each is cleared once the page runs that source. */
  toClear?: TweakValues;
}

const PROGRESS_KEY = 'tweaklens:v1:save';

async function post<Answer>(action: string, body: unknown): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${ROUTE}/${action}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  }).catch((cause: unknown) => {
    throw new Error('The dev server cannot be reached.', { cause });
  });
  if (!response.ok)
    throw new Error((await response.text()).slice(0, 300) || `The dev server answered ${response.status}.`);
  return response.json() as Promise<Answer>;
}

class Link implements DevLink {
  readonly modules = new HotModules();
  private progress: Progress = {};

  get result(): SaveResult | undefined {
    return this.progress.result;
  }

  /** Picks up a save that a reload interrupted. */
  resume(): void {
    try {
      this.progress = JSON.parse(sessionStorage.getItem(PROGRESS_KEY) ?? '{}') as Progress;
    } catch {
      // Without storage, a save that reloads the page is just not listed.
    }
    getStore().watchers.add(() => this.clearSaved());
    const { request } = this.progress;
    if (request) this.send(request).catch((error: unknown) => report('the save did not finish', error));
  }

  save(paths: string[]): Promise<void> {
    const cells = paths.flatMap((path) => getStore().cells.get(path) ?? []);
    return this.send({
      id: Math.random().toString(36).slice(2),
      values: Object.fromEntries(cells.map(({ path, value }) => [path, value])),
      defaults: Object.fromEntries(cells.map(({ path, declaration }) => [path, declaration.default])),
    });
  }

  async openInEditor(path: string): Promise<void> {
    await post('open', { path });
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

  private async send(request: SaveRequest): Promise<void> {
    this.keep({ request, result: undefined });
    let isLeaving = false;
    const leaving = (): unknown => (isLeaving = true);
    window.addEventListener('beforeunload', leaving);
    try {
      const result = await post<SaveResult>('save', request);
      const written = result.written.map(({ path, value }) => [path, value]);
      this.keep({
        request: undefined,
        result,
        toClear: { ...this.progress.toClear, ...Object.fromEntries(written) },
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
    const arrived = waiting.filter(([path, value]) => store.cells.get(path)?.declaration.default === value);
    if (!arrived.length) return;
    this.keep({ toClear: Object.fromEntries(waiting.filter((entry) => !arrived.includes(entry))) });
    store.edit(arrived.filter(([path]) => !store.cells.get(path)?.edited).map(([path]) => [path, undefined]));
  }

  private keep(change: Progress): void {
    this.progress = { ...this.progress, ...change };
    try {
      sessionStorage.setItem(PROGRESS_KEY, JSON.stringify(this.progress));
    } catch {
      // As above.
    }
    getStore().announce();
  }
}

/** Call it once the page's setup is in place, since that decides where the store keeps its data. */
export function connect(hot: Hot, overlay: { isOpen: boolean }): DevLink {
  const link = new Link();
  Reflect.set(globalThis, Symbol.for(HOT_KEY), (id: string, paths: string[]) =>
    link.modules.evaluated(id, paths),
  );
  hot.on('vite:beforePrune', ({ paths }: { paths: string[] }) =>
    paths.forEach((id) => link.modules.pruned(id)),
  );
  hot.on('tweaklens:warning', (message: string) => console.warn(`Tweaklens: ${message}`));
  hot.send('tweaklens:hello');
  window.addEventListener('pagehide', () => overlay.isOpen && link.isSaving && reopenAfterReload());
  link.resume();
  return link;
}
