import { quote } from '../base/errors.js';
import { sameData } from '../base/same-data.js';
import type { Cell } from './cell.js';
import { declare } from './declare.js';
import type { Store } from './store.js';
import type { MonitorOptions } from './types.js';

interface MonitorDeclaration {
  readonly read: () => unknown;
  readonly options: MonitorOptions;
}

declare module './store.js' {
  interface Shapes {
    monitor: Monitor;
  }
}

/** A row that shows what a function returns. Only a row that is in view calls it. */
export class Monitor {
  readonly shape = 'monitor';
  readonly cells: Cell[] = [];
  options: MonitorOptions = {};
  read!: () => unknown;

  constructor(
    readonly path: string,
    private readonly store: Store,
    declaration: MonitorDeclaration,
  ) {
    this.redeclare(declaration);
  }

  redeclare({ read, options }: MonitorDeclaration): void {
    if (typeof read !== 'function') throw new TypeError(`${this.path}: ${quote(read)} is not a function`);
    const { min = -Infinity, max = Infinity, interval = 1 } = options;
    if (!(min < max)) throw new RangeError(`${this.path}: min ${quote(min)} is not below max ${quote(max)}`);
    if (!(interval > 0)) throw new RangeError(`${this.path}: interval ${quote(interval)} must be above 0`);
    this.read = read;
    if (sameData(this.options, options)) return;
    this.options = options;
    this.store.revision++;
    this.store.announce();
  }

  dispose(): void {
    this.store.remove(this);
  }
}

/**
 * A read-only row. `read` is called only while the row is in view. Returns the function that removes it.
 * @example const stop = tweak.monitor('Stats/FPS', () => fps, { graph: true });
 */
export function monitor(path: string, read: () => unknown, options: MonitorOptions = {}): () => void {
  const entry = declare('monitor', Monitor, path, { read, options });
  // A later declaration, such as a new component's, has taken the row over.
  return () => void (entry.read === read && entry.dispose());
}
