import type { Stop } from '../base/setup.js';
import type { Cell } from '../core/cell.js';
import { getStore } from '../core/store.js';
import { endIfTakenOver } from '../core/takeover.js';

interface Footprint {
  paths: Set<string>;
  stops: Stop[];
  /** Its place among all evaluations. */
  order: number;
}

const blank = (): Footprint => ({ paths: new Set(), stops: [], order: 0 });

/** Whether a URL's path is that of a module. There may be a base before it, or `/@fs` for one outside the root. */
const isModule = (file: string, id: string): boolean =>
  file.endsWith(encodeURI(id.replace(/^(\/\.\.)+|\?.*/g, '')));

/**
 * Remembers what each module declared and subscribed to as it was evaluated, and takes that back when the module
 * is replaced. Modules are evaluated one after the other, and the dev server ends each with a call to
 * `evaluated`. So what has happened since the last such call, with no pause between, was this module's doing.
 */
export class HotModules {
  private readonly modules = new Map<string, Footprint>();
  private evaluations = 0;
  private recent: Footprint | undefined;

  /** Adds to what has been done since the last module ended. */
  note(): Footprint {
    if (!this.recent) queueMicrotask(() => (this.recent = undefined));
    return (this.recent ??= blank());
  }

  /** @param written The paths in the module's source. They also cover what it declares later, in a function. */
  evaluated(id: string, written: string[]): void {
    const now = this.recent ?? blank();
    this.recent = undefined;
    const declared = [...now.paths].flatMap((path) => getStore().entries.get(path)?.cells ?? []);
    if (this.modules.has(id)) recoded(declared);
    // What a module declares as it loads comes from no prop, so an edit that it took over is done with.
    for (const cell of declared) cell.ended = undefined;
    for (const path of written) now.paths.add(path);
    this.replace(id, now);
  }

  /** For a module that nothing imports any more. */
  pruned(id: string): void {
    this.replace(id, blank());
  }

  private replace(id: string, now: Footprint): void {
    const before = this.modules.get(id);
    this.modules.set(id, now);
    now.order = ++this.evaluations;
    if (!before) return;
    const remade = new Set(now.stops.map((made) => this.helpersOf(made, id).join()));
    for (const old of before.stops) {
      // Another module's function may subscribe only on its first call, and then nothing would take its place.
      const helpers = this.helpersOf(old, id);
      const isReplaced = (helper: string): boolean =>
        (this.modules.get(helper.replace(/:\d+:\d+$/, ''))?.order ?? 0) > before.order;
      if (!helpers.length || remade.has(helpers.join()) || helpers.some(isReplaced)) old();
      else {
        now.stops.push(old);
        if (old.path) now.paths.add(old.path);
      }
    }
    for (const path of before.paths) {
      if (![...this.modules.values()].some(({ paths }) => paths.has(path)))
        getStore().entries.get(path)?.dispose();
    }
  }

  /** The places in the app's other modules through which module `id` made a subscription. */
  private helpersOf({ origin }: Stop, id: string): string[] {
    const helpers: string[] = [];
    let ownFolder: string | undefined;
    const stack = origin?.stack ?? '';
    for (const [, file = '', place] of stack.matchAll(/\/\/[^/\s]*(\/[^?\s]*?)(?:\?\S*?)?(:\d+:\d+)\)?$/gm)) {
      // The first frame is ours, and shows the folder that this package is served from.
      ownFolder ??= file.replace(/(base\/)?[^/]*$/, '');
      if (file.startsWith(ownFolder) || file.includes('/node_modules/')) continue;
      const ids = [...this.modules.keys()].filter((other) => isModule(file, other));
      const [longest] = ids.sort((a, b) => b.length - a.length);
      if (longest === id) break;
      if (longest) helpers.push(longest + place);
    }
    return helpers;
  }
}

/**
 * After a hot reload a new default is the code's, so an edit that it takes over ends for good.
 * @param declared What the new module has declared already.
 */
function recoded(declared: readonly Cell[]): void {
  const { cells, edits, turn } = getStore();
  for (const cell of cells.values()) [cell.isRecoded, cell.ended] = [true, undefined];
  for (const cell of declared.filter(({ owner }) => !owner.isShared)) {
    cell.varies = false;
    endIfTakenOver(cell, edits, turn);
  }
}
