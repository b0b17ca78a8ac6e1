import { getStore } from '../tweaks/store.js';

interface Footprint {
  paths: Set<string>;
  stops: (() => void)[];
}

const blank = (): Footprint => ({ paths: new Set(), stops: [] });

/**
 * Remembers what each module declared and subscribed to as it was evaluated, and takes that back when the module
 * is replaced. Modules are evaluated one after the other, and the dev server ends each with a call to
 * `evaluated`. So what has happened since the last such call, with no pause between, was this module's doing.
 */
export class HotModules {
  private readonly modules = new Map<string, Footprint>();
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
    for (const stop of before?.stops ?? []) stop();
    for (const path of before?.paths ?? []) {
      if (![...this.modules.values()].some(({ paths }) => paths.has(path)))
        getStore().entries.get(path)?.dispose();
    }
  }
}
